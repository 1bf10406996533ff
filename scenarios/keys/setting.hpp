#pragma once

#include "scenarios/yaml/document.hpp"

#include <boost/json/value.hpp>

namespace takt {

/// A checked value together with the place where the user wrote it, or else the nearest place above.
/// It points into both trees, which must outlive it.
class Setting {
public:
    Setting(const boost::json::value& value, const Node& written) : value_(&value), written_(&written) {}

    bool has(std::string_view key) const { return is_map() && value_->get_object().contains(key); }
    Setting operator[](std::string_view key) const;

    /// The items of a list, or of a map with their name().
    std::vector<Setting> items() const;

    bool is_map() const { return value_->is_object(); }
    bool is_list() const { return value_->is_array(); }
    bool is_text() const { return value_->is_string(); }

    const std::string& name() const { return name_; }
    const Node& written() const { return *written_; }
    const boost::json::value& json() const { return *value_; }
    double number() const { return value_->to_number<double>(); }
    int whole() const { return value_->to_number<int>(); }
    bool flag() const { return value_->as_bool(); }
    std::string text() const { return std::string(value_->as_string()); }

    /// Throws an InputError at this place. The message starts with the dotted key, and `cause` goes on from there.
    [[noreturn]] void refuse(const std::string& cause, const std::string& fix) const;

private:
    Setting below(const boost::json::value& value, const Node* written, std::string name) const;

    const boost::json::value* value_;
    const Node* written_;
    std::string name_;
    std::string path_;
};

} // namespace takt
