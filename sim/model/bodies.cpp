#include "sim/model/bodies.hpp"

#include "sim/model/places.hpp"

#include <algorithm>

namespace takt {

Body& Bodies::start_next() {
    CarOrder& order = started_++ < made_ ? *unlaunched_.end()[started_ - made_ - 1] : make_order();
    Body& body = bodies_.take();
    body.number = started_;
    body.built_as = order.car;
    body.order = &order;
    order.body = &body;
    return body;
}

Body& Bodies::start_at(std::int64_t planned) {
    pass_over_up_to(planned - 1);
    return start_next();
}

void Bodies::pass_over_up_to(std::int64_t planned) {
    started_ = made_ = std::max(made_, planned);
    next_car_ = static_cast<std::size_t>(made_) % plan_.cars.size();
}

void Bodies::copy_state(const Bodies& other) {
    orders_ = other.orders_;
    bodies_ = other.bodies_;
    unlaunched_ = other.unlaunched_;
    made_ = other.made_;
    started_ = other.started_;
    next_car_ = other.next_car_;
    adopt_all(orders_.spare);
    adopt_all(bodies_.spare);
    adopt_all(unlaunched_);
    std::ranges::for_each(orders_.all, [&](CarOrder& order) { adopt(order.body); });
    std::ranges::for_each(bodies_.all, [&](Body& body) { adopt(body.order); });
}

CarOrder* Bodies::find(std::int64_t planned) {
    while (made_ < planned) {
        make_order();
    }
    const auto found =
        std::lower_bound(unlaunched_.begin(), unlaunched_.end(), planned,
                         [](const CarOrder* order, std::int64_t sought) { return order->planned < sought; });
    return found != unlaunched_.end() && (*found)->planned == planned ? *found : nullptr;
}

std::vector<const Body*> Bodies::in_plant() const {
    std::vector<const Body*> inside;
    for (const Body& body : bodies_.all) {
        if (body.left[assembly_shop] == never) {
            inside.push_back(&body);
        }
    }
    std::ranges::sort(inside, {}, [](const Body* body) { return body->order->planned; });
    return inside;
}

CarOrder& Bodies::make_order() {
    CarOrder& order = orders_.take();
    order.car = &plan_.cars[next_car_];
    order.planned = ++made_;
    next_car_ = next_car_ + 1 == plan_.cars.size() ? 0 : next_car_ + 1;
    unlaunched_.push_back(&order);
    return order;
}

} // namespace takt
