#include "analysis/findings/wording.hpp"

#include "analysis/results/figures.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <boost/json/value_from.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <cstring>

namespace takt {

namespace embedded {
extern const std::string_view sentences_yaml;
} // namespace embedded

namespace {

namespace json = boost::json;

/// Removes and returns the front of `words` up to the first `end` that no bracket encloses, which is dropped.
std::string_view take_enclosed(std::string_view& words, char end) {
    int depth = 0;
    const std::string_view taken = take_while(words, [&](char letter) {
        const bool goes_on = depth > 0 || letter != end;
        depth += letter == '[' || letter == '{' ? 1 : letter == ']' || letter == '}' ? -1 : 0;
        return goes_on;
    });
    words.remove_prefix(words.empty() ? 0 : 1);
    return taken;
}

bool is_given(const json::value* figure) {
    return figure != nullptr && !figure->is_null() && *figure != json::value(false) && *figure != "" &&
           *figure != json::array() && (!figure->is_double() || std::isfinite(figure->get_double()));
}

/// Whole from `whole_from` on, and below that with digits enough that it is 0 only if it is.
std::string rough(double value, double whole_from = 10, int digits = 2) {
    return std::abs(value) >= whole_from - 0.5 ? fmt::format("{:.0f}", value) : fmt::format("{:.{}g}", value, digits);
}

std::string with_noun(const std::string& figure, std::string_view noun) {
    return fmt::format("{} {}{}", figure, noun, figure == "1" ? "" : "s");
}

/// "reordered cars", "the share in sequence"
std::string label_in_sentence(const std::string& name) {
    const auto kpi = std::ranges::find(kpis(), name, &Kpi::name);
    if (kpi == kpis().end()) {
        return quote(name);
    }
    const std::string label = folded(kpi->label);
    if (const std::size_t comma = label.find(", "); comma != std::string::npos) {
        return fmt::format("the {} of {}", label.substr(comma + 2), label.substr(0, comma));
    }
    return kpi->unit == "share" ? "the share " + label
                                : label + (kpi->unit == "cars" && label.find(' ') == std::string::npos ? " cars" : "");
}

class Wording {
public:
    Wording(const Finding& finding, const Cases& cases)
        : cases_(cases), about_(finding.cases), own_(cases.at(finding.cases.empty() ? 0 : finding.cases.front())) {}

    /// `whole` is cleared when a figure is missing.
    std::string fill(std::string_view words, const json::object& figures, bool& whole) const {
        std::string text;
        while (!words.empty()) {
            text += take_while(words, [](char letter) { return letter != '{' && letter != '['; });
            if (take_prefix(words, "{")) {
                text += slot(take_enclosed(words, '}'), figures, whole);
            } else if (take_prefix(words, "[")) {
                text += first_whole(take_enclosed(words, ']'), figures);
            }
        }
        return text;
    }

private:
    std::string first_whole(std::string_view choices, const json::object& figures) const {
        while (!choices.empty()) {
            bool whole = true;
            if (std::string text = fill(take_enclosed(choices, '|'), figures, whole); whole) {
                return text;
            }
        }
        return "";
    }

    std::string slot(std::string_view inside, const json::object& figures, bool& whole) const {
        const std::string_view name =
            take_while(inside, [](char letter) { return std::strchr(":?*/", letter) == nullptr; });
        const json::value* figure = figures.if_contains(name);
        const bool test = take_prefix(inside, "?");
        if (!is_given(figure) || (test && !inside.empty() && spelt(*figure, "", figures) != inside)) {
            whole = false;
            return test ? "" : "(unknown)";
        }
        if (test) {
            return "";
        }
        const bool either = take_prefix(inside, "/");
        const bool each = take_prefix(inside, "*") || (either && !inside.empty() && inside.front() != ':');
        take_prefix(inside, ":");
        inside = inside.empty() && (name == "cases" || is_digit(name.front())) ? "case" : inside;
        constexpr std::size_t most_cases = 4;
        std::vector<std::string> items;
        for (const json::value& item : figure->is_array() ? figure->get_array() : json::array({*figure})) {
            items.push_back(each ? fill(inside, item.as_object(), whole) : spelt(item, inside, figures));
        }
        if (is_among(inside, "case in_full at") && items.size() > most_cases) {
            items[most_cases - 1] = fmt::format("{} more", items.size() - most_cases + 1);
            items.resize(most_cases);
        }
        return items.size() == 1 ? items.front()
                                 : fmt::format("{} {} {}", fmt::join(items.begin(), items.end() - 1, ", "),
                                               either ? "or" : "and", items.back());
    }

    std::string spelt(const json::value& figure, std::string_view form, const json::object& figures) const {
        if (figure.is_string()) {
            const std::string text(figure.get_string());
            return form == "label" ? label_in_sentence(text) : form == "code" ? quote(text) : text;
        }
        const auto value = figure.to_number<double>();
        if (is_among(form, "case in_full at variant")) {
            return name_of(cases_.at(figure.to_number<std::size_t>()), form);
        }
        if (is_among(form, "money amount")) {
            return money(value, form == "money" ? own_.currency() : "");
        }
        if (form == "clock") {
            return clock_time(own_.definition.scenario, value);
        }

        if (take_prefix(form, "#")) {
            return with_noun(rough(value), form);
        }
        if (form.empty() || is_among(form, "% time")) {
            return form.empty()  ? rough(value, 100, 3)
                   : form == "%" ? rough(100 * value, value > 0.99 ? 100.5 : 10, value > 0.99 ? 4 : 2) + "%"
                                 : format_duration(value);
        }
        const bool unit = form.ends_with('+');
        form.remove_suffix(unit ? 1 : 0);
        const json::value* limit = figures.if_contains("limit");
        return of_kpi(
            kpis()[kpi_index(form == "kpi" ? std::string_view(figures.at("kpi").as_string()) : form)], value, unit,
            limit != nullptr && limit->is_number() ? std::optional(limit->to_number<double>()) : std::nullopt);
    }

    std::string name_of(const CaseRuns& runs, std::string_view form) const {
        const bool has_variants = cases_.size() > 1 && cases_[1].definition.baseline == 0;
        const bool named = !runs.tuned && (runs.definition.variant != "base" || has_variants);
        const auto tells = [&](const Factor& factor) {
            const auto differs = [&](std::size_t id) {
                return cases_[id].definition.factors[&factor - runs.definition.factors.data()].json != factor.json;
            };
            const bool apart = form == "in_full" || about_.size() < 2 || std::ranges::any_of(about_, differs);
            return form == "at" || runs.tuned || (form != "variant" && is_decision(factor.role) && apart);
        };
        const std::string factors = runs.factors_text(tells);
        if (!named) {
            return factors.empty() ? runs.factors_text() : factors;
        }
        return runs.spoken_name() + (factors.empty() ? "" : " at ") + factors;
    }

    /// With its unit, a delay is also given as working time: "52 positions (52 min)".
    std::string of_kpi(const Kpi& kpi, double value, bool unit, std::optional<double> limit) const {
        const bool counts = is_among(kpi.unit, "cars count positions") && value == std::round(value);
        std::string figure = kpi.unit == "money"                  ? money(value, own_.currency())
                             : counts || (kpi.is_delay && !limit) ? rough(value)
                                                                  : figure_of(kpi, value, limit);
        if (!unit || !is_among(kpi.unit, "positions cars cars/h")) {
            return figure;
        }
        const double minutes = kpi.is_delay ? value * own_.takt() / 60 : 0;
        return (kpi.unit == "cars/h" ? figure + " cars an hour"
                                     : with_noun(figure, kpi.unit == "cars" ? "car" : "position")) +
               (minutes < 1     ? ""
                : minutes < 180 ? fmt::format(" ({:.0f} min)", minutes)
                                : fmt::format(" ({:.1f} working hours)", minutes / 60));
    }

    const Cases& cases_;
    const CaseIds& about_;
    const CaseRuns& own_; ///< gives the currency and the takt
};

} // namespace

std::string clock_time(const Scenario& scenario, double seconds) {
    const std::string moment = format_moment(scenario.start.value(), 60 * std::floor(seconds / 60));
    const bool today = from_seconds(seconds) / one_day == scenario.plant.start->time / one_day;
    const std::size_t space = moment.find(' ');
    return moment.substr(space + 1) + (today ? "" : " on " + moment.substr(0, space));
}

void put_in_words(Findings& findings, const Cases& cases) {
    static const Node sentences = parse_yaml(std::string(embedded::sentences_yaml), "sentences.yaml");
    for (Finding& finding : findings) {
        const Node* words = sentences.find("answer")->find(finding.kind);
        finding.warning = words == nullptr;
        words = finding.warning ? sentences.find("warnings")->find(finding.kind) : words;
        if (words == nullptr) {
            throw std::logic_error(fmt::format("sentences.yaml has no `{}`", finding.kind));
        }
        json::object figures = finding.figures;
        figures["cases"] = json::value_from(finding.cases);
        for (std::size_t at = 0; at < finding.cases.size() && at < 2; ++at) {
            figures[std::to_string(at)] = finding.cases[at];
        }
        bool whole = true;
        finding.text = Wording(finding, cases).fill(words->text + sentences.find("some_cases")->text, figures, whole);
    }
    std::stable_partition(findings.begin(), findings.end(), std::not_fn(&Finding::warning));
}

} // namespace takt
