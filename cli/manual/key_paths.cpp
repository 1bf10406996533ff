#include "cli/manual/key_paths.hpp"

#include <algorithm>

namespace takt {

std::vector<KeyPath> keys_inside(const Key& key, const std::string& path, SharedShapes shapes) {
    std::vector<KeyPath> found;
    for (const Key& part : key.parts) {
        const std::string step = key.type == Key::Type::list ? "0" : key.type == Key::Type::map ? "NAME" : part.name;
        std::string part_path = path;
        part_path += path.empty() || step.empty() ? step : "." + step;
        if (key.type == Key::Type::record) {
            found.push_back({part_path, &part});
        }
        if (part.shape_name.empty() || shapes == SharedShapes::enter) {
            std::ranges::move(keys_inside(part, part_path, shapes), std::back_inserter(found));
        }
    }
    return found;
}

} // namespace takt
