#include "scenarios/keys/scenario_keys.hpp"

#include "scenarios/keys/file_keys.hpp"
#include "scenarios/keys/kind_keys.hpp"
#include "scenarios/keys/part_keys.hpp"
#include "scenarios/keys/rule_keys.hpp"
#include "scenarios/keys/shapes.hpp"
#include "scenarios/text/limits.hpp"
#include "sim/buffers/buffer.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/paint/paint_policy.hpp"
#include "sim/policies/policies.hpp"
#include "sim/supply/disruption.hpp"

namespace takt {
namespace {

using namespace shapes;

Key calendar_keys() {
    return shared_shape(
        "calendar",
        record({
            list_of(choice({weekday_names.begin(), weekday_names.end()}), 0, 7)
                .named("days", "The days on which shifts start")
                .or_else("[mon, tue, wed, thu, fri, sat, sun]"),
            list_of(plain(Type::daily_span), 0, limits::daily_spans)
                .named("shifts", "The shifts of each such day; one may run past midnight")
                .or_else("[00:00-24:00]"),
            list_of(plain(Type::daily_span), 0, limits::daily_spans).named("breaks", "Daily breaks").or_else("[]"),
            map_of(
                either(choice({"closed"}), record({list_of(plain(Type::daily_span), 0, limits::daily_spans)
                                                       .named("shifts", "That day's shifts; by default the calendar's"),
                                                   list_of(plain(Type::daily_span), 0, limits::daily_spans)
                                                       .named("breaks", "Their breaks; by default the calendar's")})),
                0, limits::book_days)
                .named("except", "Days that differ, each a weekday, a date or a range `A..B`. A date beats a weekday, "
                                 "and needs `start`"),
        }));
}

std::vector<Key> section_keys() {
    const auto mtbf = [] {
        return random_duration()
            .named("mtbf", "Running time between breakdowns; a bare duration is an exponential mean")
            .labelled("Time between breakdowns")
            .as(Role::circumstance);
    };
    const auto mttr = [] {
        return random_duration()
            .named("mttr", "The time that a repair takes; a bare duration is an exponential mean")
            .labelled("Time to repair")
            .as(Role::circumstance);
    };
    return {
        whole(1, limits::stations).named("stations", "The places on the line"),
        random_duration().named("cycle", "The time in which every car moves on by one place").labelled("Cycle time"),
        mtbf(),
        mttr(),
        list_of(record({mtbf().needed(), mttr().needed()}), 0, limits::sections)
            .named("failures", "Several independent kinds of breakdown")
            .as(Role::circumstance),
    };
}

Key shop_keys(ShopId shop) {
    Key keys = record(section_keys());
    keys.parts.push_back(list_of(shared_shape("section", record(section_keys())), 1, limits::sections)
                             .named("sections", "Several lines in series, instead of the keys above"));
    keys.parts.push_back(calendar_keys().named("calendar", "The shop's own working time, instead of the plant's"));
    if (shop != paint_shop) {
        return keys;
    }
    keys.parts.push_back(random_duration().named("purge", "Time lost at a change of colour").or_else("0"));
    keys.parts.push_back(whole(1, limits::cars).named("batch_limit", "Purge also after so many cars of one colour"));
    keys.parts.push_back(
        record({
                   share()
                       .named("rate", "The chance that a pass through paint is rejected")
                       .as(Role::circumstance)
                       .needed(),
                   random_duration().named("repair", "The time that a repair takes").as(Role::circumstance).needed(),
                   whole(0, limits::stations)
                       .named("places", "How many bodies can be in repair")
                       .as(Role::holding)
                       .needed(),
                   plain(Type::flag).named("repaint", "A repaired body goes through paint again").or_else("false"),
               })
            .named("rework", "Rejected bodies"));
    return keys;
}

Key buffer_keys(const char* usual_kind) {
    return record_of_kinds(
        {choice({}).named("kind", "Which bodies are reachable").or_else(usual_kind),
         whole(0, limits::buffer_capacity)
             .named("capacity", "Bodies, tables included; 0 is a hand-over")
             .labelled("Places")
             .as(Role::holding)
             .needed(),
         whole(1, limits::buffer_capacity)
             .named("fill", "It takes a new body only while it holds fewer, its return lane included")
             .labelled("Filled up to")},
        buffer_kinds());
}

Key disruption_keys() {
    Key keys = record_of_kinds(
        {choice({}).named("kind", "What goes wrong").needed(),
         plain(Type::text).named("name", "What the results call it; by default its kind").as(Role::method)},
        disruption_kinds());
    keys.strict_kinds = true;
    return keys;
}

Key policy_keys() {
    return record_of_kinds({choice({}).named("kind", "Who picks the next car").or_else("vns")}, policy_kinds());
}

Key paint_policy_keys() {
    return record_of_kinds({choice({}).named("kind", "Who picks the next body for paint").or_else("continue")},
                           paint_policy_kinds());
}

Key replication_keys() {
    return either(whole(1, limits::replications),
                  record({
                      share().named("precision", "Half the 95 % interval, as a share of the mean").needed(),
                      choice(kpi_names()).named("of", "The KPI that must be so precise").or_else("violations_per_100"),
                      whole(2, limits::replications).named("max", "Stop at so many in any case").or_else("200"),
                  }));
}

Key cost_keys() {
    constexpr double most = 1e15;
    return record({
        plain(Type::text).named("currency", "Shown beside every amount").or_else("''"),
        number(-most, most).named("fixed", "An amount for the whole counted time, whatever happens").or_else("0"),
        number(0, most).named("capital", "An amount that is paid once, and spread evenly over `years`"),
        number(0.01, 200).named("years", "The life of what `capital` buys"),
        map_of(number(-most, most), 0, static_cast<double>(kpis().size() + limits::parts))
            .named("each", "By KPI, or by a dotted key such as a buffer's capacity, the price of one unit")
            .or_else("{}"),
    });
}

Key now_keys() {
    const Key part = record({whole(0, limits::pieces).named("stock", "The pieces on hand"),
                             truck_list()
                                 .named("trucks", "All that comes until the last of them; `at` may be a time of day")
                                 .as(Role::decision)});
    return record(
        {plain(Type::text).named("time", "The moment, such as \"2026-03-02 08:00\"").needed(),
         duration().named("for", "How far to look ahead, in calendar time").as(Role::method).or_else("8h"),
         bodies_keys().named("bodies", "Where the bodies stand, in each place the front one first"),
         map_of(part, 0, limits::parts).named("parts", "What is known of each of the `parts`").or_else("{}")});
}

Key declare_case_keys() {
    return record({
        plain(Type::text).named("name", "The title of the report").as(Role::method).or_else("Unnamed scenario"),
        seed().named("seed", "The source of all chance").as(Role::method).or_else("1"),
        plain(Type::date).named("start", "The date of time zero, 00:00; by default a Monday").as(Role::circumstance),
        plain(Type::text)
            .named("timezone", "The plant's zone, such as `Europe/Berlin`, for logged times in UTC or with offsets")
            .as(Role::circumstance),
        duration().named("horizon", "Calendar time to simulate, the warm-up included").as(Role::method).needed(),
        either(choice({"auto"}), duration())
            .named("warmup", "Time before counting starts; `auto` finds it with a pilot run")
            .as(Role::method)
            .or_else("0"),
        replication_keys()
            .named("replications", "Runs of each case, or the precision to reach")
            .as(Role::method)
            .or_else("10"),
        calendar_keys().named("calendar", "The plant's working time; by default round the clock").or_else("{}"),
        options_key(),
        rules_key(),
        order_keys().named("orders", "Where the cars come from").as(Role::circumstance).needed(),
        record({
                   shop_keys(body_shop).named("body", "The body shop").labelled("Body shop").needed(),
                   shop_keys(paint_shop).named("paint", "The paint shop").labelled("Paint shop").needed(),
                   shop_keys(assembly_shop).named("assembly", "Final assembly").needed(),
               })
            .named("shops", "The three shops")
            .needed(),
        record({
                   buffer_keys("fifo")
                       .named("body_to_paint", "The buffer before paint")
                       .labelled("Buffer before paint")
                       .needed(),
                   buffer_keys("store")
                       .named("paint_to_assembly", "The buffer that the policy picks from")
                       .labelled("Buffer before assembly")
                       .needed(),
               })
            .named("buffers", "The two buffers")
            .needed(),
        list_of(disruption_keys(), 0, limits::disruptions)
            .named("disruptions", "Why parts go missing")
            .as(Role::circumstance)
            .or_else("[]"),
        parts_key(),
        parts_table_key(),
        policy_keys().named("policy", "The launch policy").labelled("Launch policy").or_else("{}"),
        paint_policy_keys().named("paint_policy", "The choice before paint").labelled("Paint policy").or_else("{}"),
        actual_keys()
            .named("actual",
                   "The sequence that the plant really launched, for `takt score`, `takt forecast` and `match: actual`")
            .as(Role::method),
        now_keys().named("now", "Where the plant stands, for `takt forecast`").as(Role::circumstance),

        cost_keys()
            .named("costs", "Prices for the KPI `cost`. With them, the cheapest variant is recommended")
            .as(Role::price),
    });
}

} // namespace

const Key& case_keys() {
    static const Key keys = declare_case_keys();
    return keys;
}

Key all_keys() {
    Key keys = case_keys();
    keys.parts.insert(keys.parts.end(), experiment_keys().parts.begin(), experiment_keys().parts.end());
    return keys;
}

} // namespace takt
