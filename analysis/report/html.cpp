#include "analysis/report/html.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace takt {

std::string html_text(std::string_view text) {
    std::string escaped(text);
    boost::replace_all(escaped, "&", "&amp;");
    boost::replace_all(escaped, "<", "&lt;");
    return escaped;
}

std::string filled_page(std::string_view page, std::initializer_list<std::pair<std::string_view, std::string>> slots) {
    std::string filled;
    for (const auto& [slot, html] : slots) {
        const std::size_t place = page.find(slot);
        filled.append(page.substr(0, place)).append(html);
        page.remove_prefix(place + slot.size());
    }
    return filled.append(page);
}

} // namespace takt
