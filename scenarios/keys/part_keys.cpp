#include "scenarios/keys/part_keys.hpp"

#include "scenarios/keys/file_keys.hpp"
#include "scenarios/keys/kind_keys.hpp"
#include "scenarios/keys/rule_keys.hpp"
#include "scenarios/keys/shapes.hpp"
#include "scenarios/text/limits.hpp"
#include "sim/supply/foresight.hpp"

namespace takt {
namespace {

using namespace shapes;

Key delivery_keys() {
    Key keys = record({
        duration()
            .named("every", "The plant calls off at each multiple of this, in assembly's working time")
            .labelled("Time between call-offs")
            .as(Role::decision),
        duration()
            .named("lead", "The working time from a call-off until its truck is due; by default 0")
            .labelled("Lead time"),
        record({share().named("rate", "The share of trucks that are late").labelled("Share of trucks late").needed(),
                random_duration().named("by", "By how much working time").labelled("Late by").needed()})
            .named("late", "Trucks that come after they are due"),
        key_of(Foresight::eta).labelled("Arrival of a late truck is known").or_else(""),
        key_of(Foresight::notice).labelled("Notice of a late truck").or_else(""),
        truck_list().named("trucks", "Trucks whose times are known. Call-offs begin after the last"),
    });
    std::ranges::move(truck_table_keys(), std::back_inserter(keys.parts));
    return shared_shape("deliveries", either(truck_list(), std::move(keys)));
}

} // namespace

Key truck_list() {
    return list_of(
        shared_shape(
            "truck",
            either(list_of(plain(Type::text), 2, 2),
                   record({plain(Type::text).named("at", "A date and time, or a duration from the start").needed(),
                           whole(0, limits::pieces).named("quantity", "The pieces that it brings").needed()}))),
        0, limits::trucks);
}

Key parts_key() {
    Key part = record({
        some_cars().named("for", "The cars that take one: an option or a `when`; by default all"),
        plain(Type::text).named("supplier", "Who delivers it").as(Role::method),
        whole(0, limits::pieces)
            .named("stock",
                   "At the start, and what a call-off brings it back up to. Without it the part is never short")
            .labelled("Pieces in stock")
            .as(Role::holding),
        delivery_keys().named("deliveries", "Call-offs, or the trucks as a list or a table"),
    });
    return map_of(std::move(part), 0, limits::parts)
        .named("parts", "What a launch takes from stock")
        .as(Role::circumstance);
}

Key parts_table_key() {
    Key keys = parts_table_keys();
    keys.parts.push_back(
        delivery_keys().named("deliveries", "For each of its parts that has a stock, unless its row says otherwise"));
    return std::move(keys)
        .named("parts_table", "Parts from a table, a row for each. What `parts` says of one overrules its row")
        .as(Role::circumstance);
}

} // namespace takt
