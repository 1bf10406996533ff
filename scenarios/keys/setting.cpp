#include "scenarios/keys/setting.hpp"

namespace takt {

Setting Setting::below(const boost::json::value& value, const Node* written, std::string name) const {
    Setting item(value, written != nullptr ? *written : *written_);
    item.path_ = path_.empty() ? name : path_ + "." + name;
    item.name_ = std::move(name);
    return item;
}

Setting Setting::operator[](std::string_view key) const {
    return below(value_->at(key), written_->find(key), std::string(key));
}

std::vector<Setting> Setting::items() const {
    std::vector<Setting> all;
    if (is_map()) {
        for (const auto& item : value_->get_object()) {
            // A long map stands in the order written, so it need not be searched for each of its items.
            const Node* next = all.size() < written_->items.size() ? &written_->items[all.size()] : nullptr;
            all.push_back(next != nullptr && next->key == item.key() ? below(item.value(), next, next->key)
                                                                     : (*this)[item.key()]);
        }
        return all;
    }
    for (const auto& item : value_->as_array()) {
        const bool written = written_->is_list() && all.size() < written_->items.size();
        all.push_back(below(item, written ? &written_->items[all.size()] : nullptr, std::to_string(all.size())));
    }
    return all;
}

void Setting::refuse(const std::string& cause, const std::string& fix) const {
    throw InputError(written_->mistake(quote(path_) + " " + cause, fix));
}

} // namespace takt
