#include "sim/dispatch/dispatcher.hpp"

#include "sim/dispatch/window.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace takt {
namespace {

[[noreturn]] void refuse_choice(std::int64_t planned) {
    throw std::logic_error(fmt::format("the policy chose the body planned at {}, which is not free", planned));
}

} // namespace

Dispatcher::Dispatcher(Policy& policy, const Supply& supply, const Disruptions& disruptions, const Buffer& buffer,
                       const MixBank* bank, const Shop& paint, const LaunchCounter& launches,
                       std::function<void()> on_call)
    : policy_(policy), supply_(supply), disruptions_(disruptions), buffer_(buffer), launches_(launches),
      on_call_(std::move(on_call)), blocks_(supply, disruptions),
      has_hard_rules_(std::ranges::any_of(supply.plant.rules, &Rule::hard)) {
    if (bank != nullptr) {
        bank_control_.emplace(policy, *bank, supply, blocks_, launches);
    }
    if (supply.plant.swap) {
        pairing_.emplace(*supply.plant.swap, supply, buffer, bank != nullptr, paint);
    }
}

void Dispatcher::copy_state(const Dispatcher& other) {
    supply_.bodies.adopt(first_free_ = other.first_free_);
    barred_ = other.barred_;
    calls_ = other.calls_;
    paused_ = other.paused_;
    if (bank_control_) {
        bank_control_->copy_state(*other.bank_control_);
    }
    if (pairing_) {
        pairing_->line_up();
    }
}

template <typename Visit>
CarOrder* Dispatcher::first_free_that(Visit visit) const {
    const auto suits = [&](const CarOrder& order) {
        return (barred_ == 0 || (order.car->options & barred_) == 0) && visit(order);
    };
    if (pairing_) [[unlikely]] {
        for (CarOrder* order : supply_.bodies.unlaunched()) {
            if (!order->blocked() && pairing_->can_take_a_body(*order) && suits(*order)) {
                return order;
            }
        }
        return nullptr;
    }

    for (const Body* body : buffer_.reachable()) {
        if (!body->blocked() && suits(*body->order)) {
            return body->order;
        }
    }
    return nullptr;
}

bool Dispatcher::bars_any() const {
    return std::ranges::any_of(buffer_.reachable(), [&](const Body* body) {
        return !body->blocked() && (body->order->car->options & barred_) != 0;
    });
}

CarOrder* Dispatcher::look_for_free() {
    if (pairing_) [[unlikely]] {
        pairing_->pair_afresh();
    }
    return first_free_that([](const CarOrder&) { return true; });
}

Body* Dispatcher::pick() {
    if (!disruptions_.empty() && look_for_free() != nullptr) {
        for (const auto& disruption : disruptions_) {
            disruption->before_launch(position());
        }
    }
    while ((first_free_ = look_for_free()) != nullptr) {
        CarOrder* order = ask_policy();
        if (order == nullptr) {
            break;
        }
        bool again = false;
        for (const auto& disruption : disruptions_) {
            again |= disruption->chosen(*order);
        }
        if (!again) {
            if (pairing_) [[unlikely]] {
                pairing_->bind(*order);
            }
            return order->body;
        }
    }
    return nullptr;
}

CarOrder* Dispatcher::ask_policy() {
    const std::int64_t planned = policy_.choose(*this);
    constexpr std::int64_t launches_between_calls = 1024;
    if ((giving_up_ || position() % launches_between_calls == 0) && given_up()) [[unlikely]] {
        std::rethrow_exception(giving_up_);
    }
    paused_ = planned == pause_here;
    if (paused_) [[unlikely]] {
        return nullptr;
    }
    supply_.ledger.clear_news();
    CarOrder* order = planned == first_free_->planned ? first_free_ : find_free(planned);
    if (order == nullptr) [[unlikely]] {
        refuse_choice(planned);
    }
    return order;
}

CarOrder* Dispatcher::find_free(std::int64_t planned) const {
    CarOrder* found = first_free_that([&](const CarOrder& order) { return order.planned >= planned; });
    return found != nullptr && found->planned == planned ? found : nullptr;
}

std::vector<Car> Dispatcher::free_bodies(int most) const {
    std::vector<Car> cars;
    cars.reserve(std::clamp(most, 0, buffer_.size()));
    first_free_that([&](const CarOrder& order) {
        if (std::ssize(cars) < most) {
            cars.push_back({order.planned, order.car->options});
        }
        return std::ssize(cars) >= most;
    });
    return cars;
}

[[gnu::noinline]] bool Dispatcher::given_up() {
    try {
        if (!giving_up_) {
            on_call_();
        }
    } catch (...) { // it must not pass through Cbc
        giving_up_ = std::current_exception();
    }
    return giving_up_ != nullptr;
}

int Dispatcher::colour(std::int64_t planned) const {
    return supply_.bodies.plan().at(planned).colour;
}

std::vector<PartStock> Dispatcher::stock() const {
    return supply_.plant.has_stock() ? static_cast<const Stockroom&>(*disruptions_.back()).stock()
                                     : std::vector<PartStock>{};
}

std::vector<std::string_view> Dispatcher::parts_of(std::int64_t planned) const {
    const Plan& plan = supply_.bodies.plan();
    std::vector<std::string_view> names;
    for (const int part : plan.part_lists[plan.at(planned).parts]) {
        names.emplace_back(supply_.plant.parts[part].name);
    }
    return names;
}

Problem Dispatcher::problem(int window, int following) const {
    const bool all_alike = pairing_ && pairing_->all_alike();
    std::vector<Access> ways_out;
    for (Access access : buffer_.ways_out(coming_bodies(supply_.bodies))) {
        const CarOrder& order = *access.body->order;
        access = all_alike ? Access{access.body} : access;
        const auto block = blocks_.in_the_way(order, position());
        if (!block || block->ends_in) {
            access.earliest = std::max(access.earliest, block ? surely_free_in(*block) : 0);
            ways_out.push_back(access);
        }
    }
    Problem problem = launches_.next_problem();
    fill_window(problem, std::move(ways_out), window, following);
    // Every free body may have a block announced, and one must be tried all the same.
    if (problem.cars.empty() && window > 0) {
        problem.cars.push_back({first_free_->planned, first_free_->car->options});
        problem.following.clear();
    }
    return problem;
}

void Dispatcher::record(const Problem& problem, const Order& order) {
    ++calls_;
    for (Observer* observer : supply_.observers) {
        observer->decision({.time = supply_.events.now(),
                            .position = position(),
                            .why = supply_.ledger.news().describe(),
                            .cars = problem.cars.size(),
                            .before = score(problem, continue_order(problem)),
                            .after = score(problem, order)});
    }
    given_up();
}

} // namespace takt
