#include "analysis/findings/findings.hpp"
#include "analysis/results/output.hpp"
#include "analysis/results/rule_scores.hpp"
#include "analysis/results/targets.hpp"
#include "scenarios/cases/roles.hpp"
#include "scenarios/text/json_text.hpp"
#include "sim/kpis/kpis.hpp"

#include <boost/json/value_from.hpp>

#include <cmath>

namespace takt {
namespace {

namespace json = boost::json;

/// The keys beyond the plant's choice in which two cases differ, unless an outlay pays for that. The price of a
/// key belongs to the decision that sets the key.
json::array unlike_keys(const CaseRuns& one, const CaseRuns& other) {
    const auto apart =
        differences(parse_json(one.definition.scenario.json), parse_json(other.definition.scenario.json));
    const bool bought = std::ranges::any_of(apart, &Difference::is_outlay);
    json::array keys;
    for (const auto& [key, role] : apart) {
        if (role == Role::circumstance ? !bought : role == Role::price && std::ranges::count(key, '.') == 2) {
            keys.emplace_back(key);
        }
    }
    return keys;
}

class Verdict {
public:
    Verdict(const Outcome& outcome, Findings& found)
        : cases_(outcome.cases), choice_(outcome.choice.value()), targets_(outcome.targets), found_(found),
          chosen_(cases_[choice_.chosen]), rival_(cases_[choice_.against]),
          busiest_(cases_[choice_.busiest]), both_{choice_.chosen, choice_.against},
          lead_(for_some_hours() ? rival_.less(chosen_, kpi_index("cost")) : lead(chosen_, rival_, choice_.criterion)) {
    }

    void find() {
        const Harm harm = unpriced_harm(cases_, choice_);
        if (harm == Harm::unbuilt_cars) {
            found_.add(
                "unpriced_cars", {choice_.chosen, choice_.busiest},
                {{"unbuilt", -output_gain(chosen_, busiest_)}, {"blocks_priced", has_price(chosen_, "lost_launches")}});
        } else if (harm == Harm::backlog) {
            found_.add("unpriced_backlog", {choice_.chosen}, {{"overdue", chosen_["overdue"]}});
        } else if (choice_.sure()) {
            recommend();
        } else {
            leave_open();
        }
    }

    void find_beside() {
        if (!choice_.today) {
            const std::size_t first = choice_.rivals.front();
            found_.add("no_today", cases_[first].complete() ? CaseIds() : CaseIds{first});
        }
        if (!choice_.twins.empty()) {
            found_.add("twins", {choice_.chosen}, {{"twins", json::value_from(choice_.twins)}});
        }
        if (!rival_.complete() || std::ranges::count(choice_.twins, choice_.against) > 0) {
            return;
        }
        if (choice_.priced()) {
            find_costs(cases_, choice_, found_);
        } else if (works_longer()) {
            found_.add("free_hours", both_);
        }
        find_catch(cases_, choice_.chosen, choice_.against, found_);
        find_certainty();
        if (choice_.sure() && unpriced_harm(cases_, choice_) == Harm::none) {
            find_turning_prices();
        }
    }

private:
    bool works_longer() const {
        return chosen_.counted_time() == rival_.counted_time() && chosen_.working_time() > rival_.working_time();
    }
    /// A forecast's money is for its hours, and not for a year.
    bool for_some_hours() const { return chosen_.definition.scenario.from_now && choice_.criterion == Criterion::cost; }

    const char* per() const {
        return !choice_.priced() ? "" : choice_.per_car() ? "car" : for_some_hours() ? "forecast" : "year";
    }

    std::string_view reason() const {
        if (!rival_.complete()) {
            return "alone";
        }
        if (std::ranges::count(choice_.sound, choice_.against) == 0) {
            return rival_.backlog_grows                             ? "backlog"
                   : shortfall(rival_, chosen_) == Shortfall::real  ? "output"
                   : shortfall(rival_, busiest_) == Shortfall::real ? "outbuilt"
                                                                    : "hard";
        }
        return !clearly_beats(chosen_, rival_, choice_.criterion) ? "holding"
               : choice_.priced()                                 ? "cost"
                                                                  : "violations";
    }

    /// With what a reader of this one sentence must not miss.
    void recommend() {
        const double gain = output_gain(chosen_, rival_);
        const double fewer = choice_.priced() ? 0 : lead_.mean / score_of(rival_, choice_.criterion);
        json::array broken;
        std::ranges::transform(broken_hard_rules(chosen_), std::back_inserter(broken),
                               [](const auto& rule) { return json::value(rule.first); });
        json::array missed;
        for (const KpiLimit& target : targets_) {
            if (is_missed(standing_of(chosen_, target, targets_))) {
                missed.emplace_back(kpis()[target.kpi].name);
            }
        }
        const auto worse = worse_kpis(chosen_, rival_);
        const bool far_later = chosen_["max_delay"] > 2 * rival_["max_delay"] && flattered_kpis(rival_).empty() &&
                               std::ranges::count(worse, kpi_index("max_delay")) > 0;
        found_.add(
            "recommendation", both_,
            {{"reason", reason()},
             {"stays", choice_.stays()},
             {"saving", only_if(choice_.priced(), lead_.mean)},
             {"per", per()},
             {"weighted", choice_.criterion == Criterion::weighted},
             {"broken", broken},
             {"missed", missed},
             {"against_today", choice_.against == choice_.today},
             {"gain", only_if(gain > 0, gain)},
             {"their_loss", only_if(gain > 0, -output_gain(rival_, chosen_))},
             {"output_loss", only_if(gain < 0 && !choice_.priced(), -gain)},
             {"fewer", only_if(fewer > 0, fewer)},
             {"more", only_if(fewer < 0, -fewer)},
             {"busiest", choice_.busiest},
             {"behind", only_if(reason() == "outbuilt", -output_gain(rival_, busiest_))},
             {"unbuilt", only_if(shortfall(chosen_, busiest_) == Shortfall::real, -output_gain(chosen_, busiest_))},
             {"backlog", chosen_.backlog_grows},
             {"stands", only_if(stands_still(chosen_), share_lost_to_supply(chosen_))},
             {"longer_hours", works_longer() && !choice_.priced()},
             {"max_delay", only_if(far_later, chosen_["max_delay"])},
             {"unlike", unlike_keys(chosen_, rival_)}});
    }

    void leave_open() {
        const CaseIds& open = choice_.undecided.empty() ? choice_.twins : choice_.undecided;
        CaseIds equals = open;
        equals.insert(equals.begin(), choice_.chosen);
        const auto ties = [&](std::size_t id) {
            return lead(chosen_, cases_[id], choice_.criterion).mean == 0 &&
                   (choice_.priced() || shortfall(cases_[id], chosen_) == Shortfall::none);
        };
        if (choice_.today && std::ranges::count(equals, *choice_.today) == 0) {
            found_.add("change", {*choice_.today}, {{"equals", json::value_from(equals)}});
        } else if (std::ranges::all_of(open, ties)) {
            found_.add("level", equals, {{"priced", choice_.priced()}});
        } else {
            const CaseRuns& next = cases_[open.front()];
            const bool may_lose = !choice_.priced() && lead(next, chosen_, choice_.criterion).mean > 0 &&
                                  shortfall(next, chosen_) != Shortfall::none;
            found_.add("no_winner", equals,
                       {{"single", chosen_.kpis.size() < 2},
                        {"weighted", choice_.criterion == Criterion::weighted},
                        {"open", json::value_from(open)},
                        {"their_loss", only_if(may_lose, -output_gain(next, chosen_))}});
        }
    }

    /// Copies of one run show no noise, and so nothing about it.
    void find_certainty() {
        const std::size_t runs = std::min(chosen_.kpis.size(), rival_.kpis.size());
        if (runs < 2) {
            found_.add("single_run", both_);
        }
        if (runs < 2 || (chosen_.all_the_same() && rival_.all_the_same())) {
            return;
        }
        const bool by_output = reason() == "output";
        const char* kpi = by_output          ? output_kpi({&chosen_, &rival_})
                          : choice_.priced() ? "cost"
                                             : figure_name(choice_.criterion);
        if (const Estimate ahead = by_output ? chosen_.less(rival_, kpi_index(kpi)) : lead_;
            ahead.mean > 0 && ahead.differs_from_zero()) {
            found_.add(
                "more_than_noise", both_,
                {{"kpi", kpi}, {"replications", runs}, {"lead", ahead.mean}, {"half_width", ahead.half_width()}});
        }
        if (found_.has("change") || found_.has("no_winner")) {
            found_.add("more_runs", {choice_.chosen}, {{"replications", runs}});
        }
    }

    /// The two prices that would have to move by the least factor.
    void find_turning_prices() {
        const std::vector<PriceRange> ranges = price_ranges(cases_, choice_);
        std::multimap<double, json::object> by_factor;
        for (const PriceRange& range : ranges) {
            for (const auto& end : {range.least, range.most}) {
                if (end && end->price * range.price > 0) {
                    by_factor.emplace(std::max(end->price / range.price, range.price / end->price),
                                      json::object{{"name", range.name},
                                                   {"price", range.price},
                                                   {"turn", end->price},
                                                   {"rises", end->price > range.price}});
                }
            }
        }
        json::array turns;
        for (auto turn = by_factor.begin(); turn != by_factor.end() && turns.size() < 2; ++turn) {
            turns.push_back(turn->second);
        }
        if (reason() == "cost" && (!turns.empty() || ranges.size() > 1)) {
            found_.add("turning_prices", {choice_.chosen}, {{"turns", turns}});
        }
    }

    const Cases& cases_;
    const Choice& choice_;
    Targets targets_;
    Findings& found_;
    const CaseRuns& chosen_;
    const CaseRuns& rival_;
    const CaseRuns& busiest_;
    CaseIds both_;
    Estimate lead_;
};

} // namespace

void find_verdict(const Outcome& outcome, Findings& found) {
    Verdict(outcome, found).find();
}

void find_beside_verdict(const Outcome& outcome, Findings& found) {
    Verdict(outcome, found).find_beside();
}

} // namespace takt
