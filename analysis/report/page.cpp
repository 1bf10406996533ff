#include "analysis/report/page.hpp"

#include "analysis/report/html.hpp"
#include "scenarios/text/json_text.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

namespace takt {

namespace embedded {
extern const std::string_view report_html;
} // namespace embedded

namespace {

std::string html_elements(std::string_view tag, const boost::json::value& texts) {
    std::string html;
    for (const boost::json::value& text : texts.as_array()) {
        html += fmt::format("<{0}>{1}</{0}>", tag, html_text(text.as_string()));
    }
    return html;
}

/// With no "<" in it, nothing can end the script element that holds it.
std::string script_json(const boost::json::object& data) {
    return boost::replace_all_copy(to_json(data), "<", "\\u003c");
}

} // namespace

std::string report_page(const boost::json::object& data) {
    const std::string name = html_text(data.at("name").as_string());
    return filled_page(embedded::report_html, {{"{{name}}", name},
                                               {"{{name}}", name},
                                               {"{{answer}}", html_elements("p", data.at("answer"))},
                                               {"{{warnings}}", html_elements("li", data.at("warnings"))},
                                               {"{{data}}", script_json(data)}});
}

} // namespace takt
