#include "solver/exact/sequencing_model.hpp"

#include "solver/model/reduction.hpp"
#include "solver/rules/rule_track.hpp"
#include "solver/scoring/scorer.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

namespace takt {

std::vector<Order> configurations(const Problem& reduced) {
    const std::vector<int> leader = leaders(reduced);
    std::vector<Order> groups;
    std::vector<std::size_t> group_of;
    for (int car = 0; car < std::ssize(reduced.cars); ++car) {
        const bool joins = leader[car] >= 0 && reduced.cars[car].behind < 0;
        group_of.push_back(joins ? group_of[leader[car]] : groups.size());
        (joins ? groups[group_of.back()] : groups.emplace_back()).push_back(car);
    }
    return groups;
}

std::size_t program_size(const Problem& reduced) {
    const std::size_t places = reduced.cars.size() + reduced.following.size();
    const std::size_t paths = other_rules(reduced) != nullptr ? other_rules(reduced)->rules().size() : 0;
    return reduced.cars.size() * (configurations(reduced).size() + reduced.rules.size()) +
           paths * places * reduced.cars.size();
}

SequencingModel::SequencingModel(const Problem& reduced, Tradeoff tradeoff, Cost fixed)
    : reduced_(reduced), configurations_(configurations(reduced)), kind_of_(reduced.cars.size()) {
    for (int kind = 0; kind < kinds(); ++kind) {
        for (const int car : configurations_[kind]) {
            kind_of_[car] = kind;
        }
    }
    add_assignment();
    const Terms displaced = add_displacement();
    Terms excesses;
    const auto weigh = [&](const Terms& terms, std::int64_t weight) {
        for (const auto& [variable, factor] : weight > 0 ? terms : Terms{}) {
            excesses.push_back({variable, factor * weight});
        }
    };
    for (int option = 0; option < std::ssize(reduced.rules); ++option) {
        weigh(add_excess(option), ratio_weight(reduced, option));
    }
    Terms broken;
    const RuleCounter* others = other_rules(reduced);
    for (std::size_t rule = 0; others != nullptr && rule < others->rules().size(); ++rule) {
        const Terms violations = add_paths(*others, rule);
        weigh(violations, others->weight(rule));
        if (others->rules()[rule].hard) {
            broken.insert(broken.end(), violations.begin(), violations.end());
        }
    }
    if (!broken.empty()) {
        add_total("hard", tradeoff.cost({.hard = 1}), broken, 0);
    }
    for (int kind = 0; kind < kinds(); ++kind) {
        add_buffer_rules(kind);
    }
    add_total("violations", tradeoff.positions(), excesses, fixed.violations);
    add_total("displacement", 1, displaced, fixed.displacement);
}

std::vector<double> SequencingModel::values_of(const Order& order) const {
    std::vector<double> values(program_.variables.size());
    for (int place = 0; place < places(); ++place) {
        values[assigned(kind_of_[order[place]], place)] = 1;
    }
    return values;
}

Order SequencingModel::order_of(const std::vector<double>& values) const {
    Order order(places(), -1);
    for (int kind = 0; kind < kinds(); ++kind) {
        auto car = configurations_[kind].begin();
        for (int place = 0; place < places() && car != configurations_[kind].end(); ++place) {
            if (values[assigned(kind, place)] > 0.5) {
                order[place] = *car++;
            }
        }
    }
    return order;
}

/// The configuration's cars that are planned at `place` or before.
int SequencingModel::planned_by(int kind, int place) const {
    const auto due = [&](int car) { return reduced_.cars[car].planned <= place; };
    return static_cast<int>(std::ranges::count_if(configurations_[kind], due));
}

/// `factor` times the configuration's cars that are placed by `place`, less those planned by then.
SequencingModel::Terms SequencingModel::lead(int kind, int place, int factor) const {
    const int early = kinds() * places() + 2 * assigned(kind, place);
    return place < 0 ? Terms{} : Terms{{early, factor}, {early + 1, -factor}};
}

void SequencingModel::add_assignment() {
    for (int place = 0; place < places(); ++place) {
        program_.rows.push_back({.name = {"place", {place + 1}}, .limit = 1});
    }
    for (int kind = 0; kind < kinds(); ++kind) {
        LinearProgram::Row demand{.name = {"demand", {kind + 1}}, .limit = std::ssize(configurations_[kind])};
        for (int place = 0; place < places(); ++place) {
            const int variable = program_.add({.name = {"x", {kind + 1, place + 1}}, .binary = true});
            demand.terms.push_back({variable});
            program_.rows[place].terms.push_back({variable});
        }
        program_.rows.push_back(demand);
    }
}

SequencingModel::Terms SequencingModel::add_displacement() {
    Terms displaced;
    for (int kind = 0; kind < kinds(); ++kind) {
        for (int place = 0; place < places(); ++place) {
            const std::array numbers = {kind + 1, place + 1};
            displaced.push_back({program_.add({.name = {"soon", numbers}})});
            displaced.push_back({program_.add({.name = {"late", numbers}})});
            Terms terms = lead(kind, place - 1, 1);
            std::ranges::copy(lead(kind, place, -1), std::back_inserter(terms));
            terms.push_back({assigned(kind, place)});
            const int due = planned_by(kind, place) - planned_by(kind, place - 1);
            program_.rows.push_back({.name = {"balance", numbers}, .terms = terms, .limit = due});
        }
    }
    return displaced;
}

SequencingModel::Terms SequencingModel::add_excess(int option) {
    std::vector<int> used; // by place, the variable that counts the option's cars up to there
    for (int place = 0; place < places(); ++place) {
        const std::array numbers = {option + 1, place + 1};
        Terms terms = place > 0 ? Terms{{used.back()}} : Terms{};
        for (int kind = 0; kind < kinds(); ++kind) {
            if (carries(reduced_.cars[configurations_[kind].front()].options, option)) {
                terms.push_back({assigned(kind, place)});
            }
        }
        used.push_back(program_.add({.name = {"used", numbers}}));
        terms.push_back({used.back(), -1});
        program_.rows.push_back({.name = {"use", numbers}, .terms = terms});
    }

    const RatioRule rule = reduced_.rules[option];
    const std::vector<OptionSet> line = whole_line(reduced_);
    const int launched = static_cast<int>(reduced_.launched.size());
    Terms excesses;
    for (int last = 0; launched + last < std::ssize(line); ++last) {
        const std::array numbers = {option + 1, last + 1};
        const int before = last - rule.window; // the place before the window
        int fixed = 0;
        for (int place = std::max(before + 1, -launched); place <= last; ++place) {
            fixed += (place < 0 || place >= places()) && carries(line[launched + place], option) ? 1 : 0;
        }
        excesses.push_back({program_.add({.name = {"over", numbers}})});
        Terms terms = {{excesses.back().variable, -1}};
        if (before < places() - 1) {
            terms.push_back({used[std::min(last, places() - 1)]});
        }
        if (before >= 0 && before < places() - 1) {
            terms.push_back({used[before], -1});
        }
        program_.rows.push_back({{"window", numbers}, terms, false, rule.most - fixed});
    }
    return excesses;
}

std::pair<SequencingModel::Terms, int> SequencingModel::cars_like(int place, OptionSet mask, OptionSet bits) const {
    if (place >= places()) {
        return {{}, (reduced_.following[place - places()] & mask) == bits ? 1 : 0};
    }
    Terms terms;
    for (int kind = 0; kind < kinds(); ++kind) {
        if ((reduced_.cars[configurations_[kind].front()].options & mask) == bits) {
            terms.push_back({assigned(kind, place), -1});
        }
    }
    return {terms, 0};
}

/// One unit flows from state to state. The arcs of a place must agree with the car that stands there, and with the
/// oldest car that the rule looks back at, which leaves only the path that the order takes.
SequencingModel::Terms SequencingModel::add_paths(const RuleCounter& rules, std::size_t index) {
    const Rule& rule = rules.rules()[index];
    const int reach = rule.kind->reach();
    const std::vector<OptionSet> line = line_of(reduced_, listed_order(reduced_));
    const RuleTrack track(rules, index, line);
    std::set<OptionSet> sorts;
    std::ranges::transform(line, std::inserter(sorts, sorts.end()), [&](OptionSet car) { return car & rule.marks(); });
    const int number = static_cast<int>(index) + 1;
    const auto add_row = [&](const char* name, Terms terms, const std::pair<Terms, int>& less) {
        terms.insert(terms.end(), less.first.begin(), less.first.end());
        if (!terms.empty()) {
            const int serial = static_cast<int>(program_.rows.size()) + 1;
            program_.rows.push_back({.name = {name, {number, serial}}, .terms = terms, .limit = less.second});
        }
    };

    Terms violations;
    std::map<int, Terms> arriving = {{rules.state(index), {}}}; // by state, the arcs that lead there
    for (int place = 0; place < std::ssize(line); ++place) {
        const Sighting around = track.surroundings(place);
        const bool oldest_is_open = reach > 0 && place >= reach;
        std::map<int, Terms> next;
        std::map<OptionSet, Terms> by_sort;
        Terms after_named;
        for (const auto& [state, arrivals] : arriving) {
            Terms leaving;
            for (const OptionSet sort : sorts) {
                for (int oldest = 0; oldest <= (oldest_is_open ? 1 : 0); ++oldest) {
                    Sighting car = around;
                    car.named = rule.names(sort);
                    car.other = rule.is_other(sort);
                    car.oldest = oldest_is_open ? oldest == 1 : reach == 0 ? car.named : around.oldest;
                    int after = around.position == 1 ? 0 : state;
                    const int added = rule.kind->step(after, car);
                    if (after < 0) { // no order has that oldest car in this state
                        continue;
                    }
                    const int arc =
                        program_.add({.name = {"step", {number, static_cast<int>(program_.variables.size())}}});
                    leaving.push_back({arc});
                    next[after].push_back({arc, -1});
                    by_sort[sort].push_back({arc});
                    after_named.insert(after_named.end(), oldest, {arc});
                    violations.insert(violations.end(), added > 0 ? 1 : 0, {arc, added});
                }
            }
            add_row("state", leaving, {arrivals, place == 0 ? 1 : 0});
        }
        for (const OptionSet sort : sorts) {
            add_row("car", by_sort[sort], cars_like(place, rule.marks(), sort));
        }
        if (const OptionSet named = OptionSet{1} << rule.cars; oldest_is_open) {
            add_row("oldest", after_named, cars_like(place - reach, named, named));
        }
        arriving = std::move(next);
    }
    return violations;
}

/// A car in a lane is a configuration of its own.
void SequencingModel::add_buffer_rules(int kind) {
    const Order& cars = configurations_[kind];
    const int ahead = reduced_.cars[cars.front()].behind;
    for (int place = 0; place < places(); ++place) {
        const std::array numbers = {kind + 1, place + 1};
        const auto ready = std::ranges::count_if(cars, [&](int car) { return reduced_.cars[car].earliest <= place; });
        Terms terms = lead(kind, place, 1);
        if (ready < std::ssize(cars)) {
            program_.rows.push_back({{"ready", numbers}, terms, false, ready - planned_by(kind, place)});
        }
        if (ahead >= 0) {
            std::ranges::copy(lead(kind_of_[ahead], place - 1, -1), std::back_inserter(terms));
            const int limit = planned_by(kind_of_[ahead], place - 1) - planned_by(kind, place);
            program_.rows.push_back({{"lane", numbers}, terms, false, limit});
        }
    }
}

void SequencingModel::add_total(const char* name, double cost, Terms parts, std::int64_t fixed) {
    parts.push_back({program_.add({.name = {name}, .cost = cost}), -1});
    const int number = static_cast<int>(program_.rows.size()) + 1;
    program_.rows.push_back({.name = {"total", {number}}, .terms = std::move(parts), .limit = -fixed});
}

std::string export_model(const Problem& problem, const Bounds& bounds) {
    const Reduction reduction(problem);
    const Order planned = listed_order(problem);
    const Cost fixed = cost_of(problem, reduction.expand(planned)) - cost_of(reduction.problem(), planned);
    std::string text = "\\ A resequencing problem. The cost ranks orders as the normalised objective does.\n"
                       "\\ x_C_P is 1 when the next car of configuration C takes place P of the window.\n"
                       "\\ Places count from 1, and so do the cars, as the problem lists them.\n";
    int kind = 0;
    for (const Order& cars : configurations(reduction.problem())) {
        ++kind;
        for (const int car : reduction.expand(cars)) {
            text += fmt::format("\\ configuration {}: car {}\n", kind, car + 1);
        }
    }
    const Tradeoff tradeoff(reduction.problem(), bounds, problem.alpha);
    return text + lp_text(SequencingModel(reduction.problem(), tradeoff, fixed).program());
}

} // namespace takt
