#include "scenarios/cases/stand_ins.hpp"

#include "scenarios/text/words.hpp"

namespace takt {
namespace {

constexpr const char* least_plant = R"(
horizon: 52w
shops: {body: &shop {stations: 1, cycle: 1min}, paint: *shop, assembly: *shop}
buffers: {body_to_paint: {capacity: 1}, paint_to_assembly: {capacity: 1}}
)";

void add_stand_ins(const Node& needed, const Node& given, const std::string& path, std::vector<Node>& all) {
    for (const Node& item : needed.items) {
        if (const Node* own = given.find(item.key); own == nullptr || own->is_null()) {
            all.emplace_back(item).key = path + item.key;
        } else if (own->is_map() && own->find("sections") == nullptr) {
            add_stand_ins(item, *own, path + item.key + ".", all);
        }
    }
}

} // namespace

std::vector<Node> stand_ins_for(const Node& document) {
    std::vector<Node> all;
    add_stand_ins(parse_yaml(least_plant, "takt score"), document, "", all);
    return all;
}

bool remove_stand_ins(const std::vector<Node>& stand_ins, boost::json::object& keys) {
    bool has_cycle = true;
    for (const Node& stand_in : stand_ins) {
        has_cycle &= !is_among(stand_in.key, "shops shops.assembly shops.assembly.cycle");
        boost::json::object* owner = &keys;
        std::string_view rest = stand_in.key;
        while (rest.find('.') != std::string_view::npos) {
            owner = &owner->at(take_until(rest, '.')).as_object();
        }
        owner->stable_erase(rest);
    }
    for (auto& option : keys.at("options").as_object()) {
        if (!has_cycle) {
            option.value().as_object().stable_erase("work");
        }
    }
    return has_cycle;
}

} // namespace takt
