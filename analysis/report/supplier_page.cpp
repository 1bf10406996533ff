#include "analysis/report/supplier_page.hpp"

#include "analysis/report/html.hpp"
#include "analysis/results/figures.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace takt {

namespace embedded {
extern const std::string_view supplier_html, report_css;
} // namespace embedded

namespace {

namespace json = boost::json;

/// Of the supplier, or of one of its weeks.
class OwnCars {
public:
    explicit OwnCars(const json::object& row)
        : cars_(row.at("cars").to_number<double>()), share_(cars_ > 0 ? row.at("in_sequence").to_number<double>() : 1) {
    }

    double all() const { return cars_; }
    double overtaken() const { return std::round(cars_ * (1 - share_)); }
    /// It reads as 100% only if it is.
    std::string share() const { return cars_ > 0 ? figure_of(kpis()[kpi_index("in_sequence")], share_, 1.0) : "–"; }
    std::string in_words() const {
        return cars_ == 0 ? "no car with your parts was launched"
               : cars_ == 1
                   ? fmt::format("the one car with your parts was {}in sequence", share_ < 1 ? "not " : "")
                   : fmt::format("{} of the {} cars with your parts were launched in sequence", share(), cars_);
    }

private:
    double cars_;
    double share_;
};

std::string supplier_answer(const json::object& supplier, std::string_view last_week) {
    const json::array& weeks = supplier.at("weeks").as_array();
    std::string answer;
    for (const json::value& week : weeks) {
        if (week.at("week").as_string() == last_week) {
            answer = fmt::format("<p>In {}week {}, {}.</p>", week.at("partial").as_bool() ? "a part of " : "",
                                 html_text(last_week), OwnCars(week.as_object()).in_words());
        }
    }
    if (weeks.size() != 1) {
        answer +=
            fmt::format("<p>{}, {}.</p>", weeks.empty() ? "In all" : fmt::format("Over all {} weeks", weeks.size()),
                        OwnCars(supplier).in_words());
    }
    if (const json::value& trucks = supplier.at("trucks"); !trucks.is_null()) {
        answer += fmt::format("<p>Late trucks in that time: {} of {}.</p>",
                              supplier.at("late_trucks").as_array().size(), trucks.to_number<std::int64_t>());
    }
    return answer;
}

std::string week_rows(const json::array& weeks) {
    double most = 1;
    for (const json::value& week : weeks) {
        most = std::max(most, OwnCars(week.as_object()).overtaken());
    }
    std::string rows;
    for (const json::value& week : weeks) {
        const OwnCars cars(week.as_object());
        std::string share = cars.share();
        std::erase(share, '%');
        rows += fmt::format(R"(<tr><td>{}{}<td class="figure">{}<td class="figure">{}<td class="figure">{})"
                            R"(<td class="bar"><i style="width: {:.1f}%"></i>)",
                            html_text(week.at("week").as_string()), week.at("partial").as_bool() ? " (part)" : "",
                            cars.all(), share, cars.overtaken(), 100 * cars.overtaken() / most);
    }
    return rows;
}

/// To the minute.
std::string plain_time(const json::value& iso) {
    std::string text = html_text(iso.as_string().subview(0, 16));
    std::ranges::replace(text, 'T', ' ');
    return text;
}

std::string lateness(const json::value& truck) {
    if (truck.at("late_s").is_null()) {
        return "–";
    }
    const auto minutes = static_cast<std::int64_t>(std::ceil(truck.at("late_s").to_number<double>() / 60));
    if (truck.at("due").as_string().find('T') == json::string::npos) {
        return fmt::format("{} d", (minutes + 1'439) / 1'440);
    }
    return minutes < 60 ? fmt::format("{} min", minutes) : fmt::format("{} h {:02} min", minutes / 60, minutes % 60);
}

std::string truck_rows(const json::array& trucks) {
    std::string rows;
    for (const json::value& truck : trucks) {
        rows +=
            fmt::format(R"(<tr><td>{}<td>{}<td>{}<td class="figure">{})", html_text(truck.at("part").as_string()),
                        plain_time(truck.at("due")),
                        truck.at("arrived").is_null() ? "not yet" : plain_time(truck.at("arrived")), lateness(truck));
    }
    return rows;
}

} // namespace

std::string supplier_page(const json::object& supplier, std::string_view week) {
    const std::string title = html_text(supplier.at("supplier").as_string());
    const json::array& weeks = supplier.at("weeks").as_array();
    const json::array& trucks = supplier.at("late_trucks").as_array();
    std::vector<std::string> parts;
    for (const json::value& part : supplier.at("parts").as_array()) {
        parts.push_back(html_text(part.as_string()));
    }
    return filled_page(embedded::supplier_html, {{"{{supplier}}", title},
                                                 {"{{style}}", std::string(embedded::report_css)},

                                                 {"{{supplier}}", title},
                                                 {"{{parts}}", fmt::to_string(fmt::join(parts, ", "))},
                                                 {"{{answer}}", supplier_answer(supplier, week)},
                                                 {"{{no_weeks}}", weeks.empty() ? " hidden" : ""},
                                                 {"{{weeks}}", week_rows(weeks)},
                                                 {"{{no_trucks}}", trucks.empty() ? " hidden" : ""},
                                                 {"{{trucks}}", truck_rows(trucks)}});
}

} // namespace takt
