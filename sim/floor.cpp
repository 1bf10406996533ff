#include "sim/floor.hpp"

#include "sim/model/priorities.hpp"

namespace takt {
namespace {

constexpr unsigned bit(ShopId shop) {
    return 1U << shop;
}

constexpr unsigned all_shops = bit(body_shop) | bit(paint_shop) | bit(assembly_shop);

/// By an event's priority.
constexpr std::array woken_by = {all_shops, all_shops, bit(assembly_shop), bit(paint_shop), bit(body_shop)};
static_assert(woken_by[priority::assembly] == bit(assembly_shop) && woken_by[priority::body] == bit(body_shop));

StateSeconds seconds_by_state(const StateTimes& times) {
    StateSeconds seconds{};
    for (std::size_t state = 0; state < line_states; ++state) {
        seconds[state] = to_seconds(times.spent(static_cast<LineState>(state)));
    }
    return seconds;
}

} // namespace

// Inlining what it calls saves a tenth of the instructions, but takes minutes to compile under the sanitizers. What is
// large and seldom needed is marked noinline, or else it would crowd the registers and cost a quarter of the speed.
#ifdef NDEBUG
[[gnu::flatten]]
#endif
bool Floor::run_until(Time time) {
    for (bool resuming = dispatcher_.paused(); resuming || events_.next_time() < time; resuming = false) {
        unsigned woken = all_shops;
        if (!resuming) {
            woken = looks_everywhere_ ? all_shops : 0;
            do {
                woken |= woken_by[events_.run_next()];
            } while (events_.next_time() == now());
        }
        if (!move_bodies(woken)) {
            return false;
        }
    }

    events_.advance_to(time);
    return true;
}

/// Room opens upstream as bodies leave, while a body needs time to get any further, so one pass makes every move.
/// A pass that stopped at a decision can be made again: up to there it finds nothing left to do.
/// A shop that is not among the `woken` is looked at only if a body has left it or may enter it.
bool Floor::move_bodies(unsigned woken) {
    auto& [body, paint, assembly] = shops_;
    if ((woken & bit(assembly_shop)) != 0) {
        if (Body* done = assembly.offer()) {
            complete(*done);
        }
        assembly.move_within();
    }
    const bool at_assembly = woken != bit(body_shop) || (can_be_held_up_ && assembly.ready());
    if (at_assembly && !feed_assembly(woken)) {
        return false;
    }
    const bool at_paint = woken != bit(assembly_shop);
    if (at_paint) {
        paint.move_within();
        feed_paint(woken);
    }
    const bool at_body = (woken & bit(body_shop)) != 0;
    if (at_body) {
        body.move_within();
        if (body.ready()) {
            start(bodies_.start_next());
        }
    }
    if (!only_single_stations_) {
        if (at_body) {
            body.end_instant();
        }
        if (at_paint) {
            paint.end_instant();
        }
        if (at_assembly) {
            assembly.end_instant();
        }
    }
    return true;
}

bool Floor::feed_assembly(unsigned& woken) {
    Link& link = links_[paint_to_assembly];
    for (;;) {
        if (circulating_ != nullptr && !dispatcher_.paused()) [[unlikely]] {
            circulate();
        }
        if (shops_[assembly_shop].ready() && link.has_body()) {
            if (has_forced_rules_) [[unlikely]] {
                bar_rule_breakers();
            }
            if (Body* body = dispatcher_.pick()) {
                launch(*body);
            } else if (dispatcher_.paused()) {
                return false;
            } else if (circulating_ != nullptr && clear_a_way()) {
                continue;
            }
        }
        Body* arrived = link.receive();
        if (arrived == nullptr) {
            break;
        }
        woken |= bit(paint_shop);
        ledger_.arrive(*arrived);
        if (Pairing* pairing = dispatcher_.pairing()) [[unlikely]] {
            pairing->arrive(*arrived);
        }
        call(*arrived->order);
    }
    if (can_be_held_up_ && shops_[assembly_shop].ready()) {
        note_starvation();
    }
    return true;
}

[[gnu::noinline]] void Floor::circulate() {
    if (Pairing* pairing = dispatcher_.pairing()) {
        pairing->pair_afresh();
    }
    circulating_->circulate();
}

[[gnu::noinline]] void Floor::bar_rule_breakers() {
    const Line& line = shops_[assembly_shop].first();
    launches_.note_empty_cycles(line.slot() - launches_.last_slot() +
                                line.waited() / plant_.shops[assembly_shop].cycle());
    dispatcher_.bar(launches_.rules().barred());
}

/// The blocks that left no head free may have become known only as the policy chose.
[[gnu::noinline]] bool Floor::clear_a_way() {
    const std::int64_t before = circulating_->returns();
    circulate();
    return circulating_->returns() > before;
}

void Floor::feed_paint(unsigned& woken) {
    Link& link = links_[body_to_paint];
    Shop& paint = shops_[paint_shop];
    for (;; woken |= bit(body_shop)) {
        if (paint.ready() && link.has_body()) {
            Body& body = paint_policy_->choose(link.buffer(), link.bank() != nullptr ? &link.bank()->state() : nullptr,
                                               paint.colour());
            link.give(body);
            paint.take(body);
        }
        if (link.receive() == nullptr) {
            break;
        }
    }
}

void Floor::start(Body& body) {
    shops_[body_shop].take(body);
    in_plant_.add(+1, now());
    for (const auto& disruption : disruptions_) {
        disruption->started(*body.order);
    }
    if (Pairing* pairing = dispatcher_.pairing()) [[unlikely]] {
        pairing->start(body);
        call(*body.order); // it may take another's body, and so could be launched at once
    }
}

void Floor::call(CarOrder& order) {
    if (!std::exchange(order.called, true)) {
        for (const auto& disruption : disruptions_) {
            disruption->called(order);
        }
    }
}

void Floor::launch(Body& body) {
    Shop& assembly = shops_[assembly_shop];
    CarOrder& order = *body.order;
    links_[paint_to_assembly].give(body);
    assembly.take(body);
    bodies_.launch(order);
    order.waiting = false;
    order.position = launches_.launched() + 1;
    order.slot = assembly.first().slot();
    swapped_ += body.number != order.planned ? 1 : 0;
    for (const auto& disruption : disruptions_) {
        disruption->launched(order);
    }
    launches_.add(order, bodies_.first_unlaunched());
    if (order.position == 1) [[unlikely]] {
        losses_.ignore_wait_so_far(assembly);
    }
    losses_.launched(body, assembly);
}

void Floor::complete(Body& body) {
    shops_[assembly_shop].hand_on(body);
    in_plant_.add(-1, now());
    ++completed_;
    lead_time_ += static_cast<double>(now() - body.entered[body_shop]);
    last_completion_ = now();
    for (Observer* observer : observers_) {
        observer->car(body);
    }
    bodies_.retire(body);
}

void Floor::note_starvation() {
    for (const auto& disruption : disruptions_) {
        disruption->starved();
    }
    if (links_[paint_to_assembly].has_body()) {
        losses_.hold_up(cause_of_hold_up(), shops_[assembly_shop].clock());
        if (has_forced_rules_ &&
            dispatcher_.bars_any()) { // even on an empty line, where nothing else would end the wait
            shops_[assembly_shop].take_empty_carrier();
        }
    }
}

/// What holds the earliest-planned body within reach. With none there, all are on their way round.
[[gnu::noinline]] int Floor::cause_of_hold_up() {
    const std::span reachable = links_[paint_to_assembly].buffer().reachable();
    const auto first = std::ranges::min_element(reachable, {}, [](const Body* body) { return body->order->planned; });
    CarOrder* order = first != reachable.end() ? (*first)->order : nullptr;
    if (order != nullptr && order->blocked()) {
        return ledger_.cause_of(*order);
    }
    auto cause = static_cast<int>(plant_.disruptions.size() + plant_.parts.size());
    for (std::size_t rule = 0; order != nullptr && rule < plant_.rules.size(); ++rule) {
        if (plant_.rules[rule].is_forced() && launches_.rules().added(rule, order->car->options) > 0) {
            return cause;
        }
        cause += plant_.rules[rule].is_forced() ? 1 : 0;
    }
    return static_cast<int>(causes_.size()) - 1;
}

Tally Floor::tally() const {
    Tally tally;
    launches_.write_to(tally);
    tally.sum[Tally::seconds] = to_seconds(now());
    tally.sum[Tally::working_seconds] = to_seconds(supply_.assembly_clock.worked());
    tally.sum[Tally::completed] = static_cast<double>(completed_);
    tally.sum[Tally::lead_seconds] = lead_time_ / one_second;
    tally.sum[Tally::car_seconds] = in_plant_.area(now());
    losses_.write_to(tally, shops_[assembly_shop]);
    if (stockroom_ != nullptr) {
        tally.sum[Tally::stock_outs] = static_cast<double>(stockroom_->stock_outs());
        tally.extremes.on_hand = stockroom_->on_hand();
        for (std::size_t part = 0; part < plant_.parts.size(); ++part) {
            tally.extremes.first_outs.push_back(stockroom_->first_out(part));
        }
    }
    tally.sum[Tally::blocks_begun] = static_cast<double>(ledger_.blocks_begun());
    tally.sum[Tally::blocked_body_seconds] = ledger_.blocked_in_buffer().area(now());
    tally.sum[Tally::colour_changes] = static_cast<double>(shops_[paint_shop].colour_changes());
    tally.sum[Tally::rejections] = static_cast<double>(shops_[paint_shop].rejections());
    tally.sum[Tally::resequencing_calls] = static_cast<double>(dispatcher_.calls());
    tally.sum[Tally::painted] = static_cast<double>(shops_[paint_shop].painted());
    tally.sum[Tally::returns] = circulating_ != nullptr ? static_cast<double>(circulating_->returns()) : 0;
    tally.sum[Tally::swapped] = static_cast<double>(swapped_);
    count_overdue(tally);
    for (const auto& disruption : disruptions_) {
        tally.extremes.log_rows_applied += static_cast<double>(disruption->log_rows_applied());
    }
    tally.extremes.blocked_peak = ledger_.blocked_in_buffer().peak(now());
    for (std::size_t buffer = 0; buffer < links_.size(); ++buffer) {
        tally.buffer_body_seconds[buffer] = links_[buffer].fill().area(now());
        tally.extremes.buffer_peaks[buffer] = links_[buffer].fill().peak(now());
    }
    for (std::size_t shop = 0; shop < shops_.size(); ++shop) {
        const Time stopped = shops_[shop].stopped();
        for (const auto& line : shops_[shop].sections()) {
            double& down = tally.shops[shop].sections.emplace_back(
                seconds_by_state(line->times()))[static_cast<std::size_t>(LineState::down)];
            tally.sum[Tally::down_seconds] += down;
            down += to_seconds(stopped);
        }
        tally.sum[Tally::down_seconds] += to_seconds(stopped);
        const StateTimes as_one = shops_[shop].times_as_one();
        tally.shops[shop].active_seconds = to_seconds(as_one.spent_active() + stopped);
        tally.shops[shop].active_periods = static_cast<double>(as_one.active_periods());
    }
    return tally;
}

void Floor::count_overdue(Tally& tally) const {
    for (const CarOrder* order : bodies_.unlaunched()) {
        const auto delay = static_cast<double>(launches_.launched() + 1 - order->planned);
        if (delay <= 0) {
            break;
        }
        ++tally.extremes.overdue;
        tally.extremes.overdue_delay += delay;
        tally.extremes.max_delay = std::max(tally.extremes.max_delay, delay);
    }
}

void Floor::forget_extremes() {
    launches_.forget_extremes();
    ledger_.blocked_in_buffer().forget_peak(now());
    for (Link& link : links_) {
        link.fill().forget_peak(now());
    }
}

void Floor::dismiss_observers() {
    for (Observer* observer : observers_) {
        for (const Body* body : bodies_.in_plant()) {
            observer->car(*body);
        }
    }
    ledger_.report_open_blocks();
    if (stockroom_ != nullptr) {
        stockroom_->report_open_trucks();
    }
    observers_.clear();
}

Time Floor::last_move() const {
    Time last = last_completion_;
    for (const Body* body : bodies_.in_plant()) {
        for (const auto& times : {body->entered, body->left}) {
            for (const Time time : times) {
                last = std::max(last, time == never ? 0 : time);
            }
        }
    }
    return last;
}

bool Floor::awaits_anything() const {
    const std::span reachable = links_[paint_to_assembly].buffer().reachable();
    const auto awaits_a_date = [&](const Shop& shop) { return now() < shop.calendar().regular_from(); };
    return std::ranges::any_of(shops_, &Shop::busy) || std::ranges::any_of(shops_, awaits_a_date) ||
           (circulating_ != nullptr && !circulating_->state().returning.empty()) ||
           (std::any_of(reachable.begin(), reachable.end(), std::mem_fn(&Body::blocked)) &&
            !plant_.cut_at(paint_to_assembly));
}

} // namespace takt
