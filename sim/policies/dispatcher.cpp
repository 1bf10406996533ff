#include "sim/policies/dispatcher.hpp"

#include "sim/policies/window.hpp"

#include <fmt/format.h>

namespace takt {

Body* Dispatcher::pick() {
    if (!disruptions_.empty() && buffer_.first_free() != nullptr) {
        for (const auto& disruption : disruptions_) {
            disruption->before_launch(position());
        }
    }
    while ((first_free_ = buffer_.first_free()) != nullptr) {
        Body& body = ask_policy();
        bool again = false;
        for (const auto& disruption : disruptions_) {
            again |= disruption->chosen(body);
        }
        if (!again) {
            return &body;
        }
    }
    return nullptr;
}

Body& Dispatcher::ask_policy() {
    const std::int64_t planned = policy_.choose(*this);
    supply_.ledger.clear_news();
    Body* body = planned == first_free_->planned ? first_free_ : find_free(planned);
    if (body == nullptr) [[unlikely]] {
        throw std::logic_error(fmt::format("the policy chose the body planned at {}, which is not free", planned));
    }
    return *body;
}

Body* Dispatcher::find_free(std::int64_t planned) const {
    const BodyQueue& reachable = buffer_.reachable();
    const auto found =
        std::find_if(reachable.begin(), reachable.end(), [&](const Body* body) { return body->planned >= planned; });
    return found != reachable.end() && (*found)->planned == planned && !(*found)->blocked() ? *found : nullptr;
}

std::vector<Car> Dispatcher::free_bodies(int most) const {
    std::vector<Car> cars;
    for (const Body* body : buffer_.reachable()) {
        if (std::ssize(cars) >= most) {
            break;
        }
        if (!body->blocked()) {
            cars.push_back({body->planned, body->car->options});
        }
    }
    return cars;
}

Problem Dispatcher::problem(int window, int following) const {
    // Nobody knows when a rejected body will be back; its arrival will be an event.
    std::vector<const Body*> coming;
    for (const Body* body : supply_.bodies.unlaunched()) {
        if (body->entered[body_shop] != never && !body->waiting && body->rejections == 0) {
            coming.push_back(body);
        }
    }
    Problem problem{.rules = supply_.plant.rules(), .launched = launches_.recent(), .first_position = position()};
    fill_window(problem, buffer_.outlook(coming), window, following);
    return problem;
}

void Dispatcher::record(const Problem& problem, const Order& order) {
    ++calls_;
    for (Observer* observer : observers_) {
        observer->decision({.time = supply_.events.now(),
                            .position = position(),
                            .why = supply_.ledger.news().describe(),
                            .cars = problem.cars.size(),
                            .before = score(problem, continue_order(problem)),
                            .after = score(problem, order)});
    }
}

} // namespace takt
