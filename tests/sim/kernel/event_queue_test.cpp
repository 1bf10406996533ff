#include "sim/kernel/event_queue.hpp"

#include "tests/support/property.hpp"

#include <deque>

using namespace takt;

namespace {

class Diarist final : public Actor {
public:
    Diarist(std::vector<int>& diary, int name) : diary_(diary), name_(name) {}
    void wake() override { diary_.push_back(name_); }

private:
    std::vector<int>& diary_;
    int name_;
};

} // namespace

TEST_CASE("Events run by time, then priority, then the order of scheduling, and cancelled ones never") {
    for_all(100, [] {
        EventQueue queue;
        std::vector<int> diary;
        std::deque<Diarist> actors;

        std::vector<std::tuple<Time, int, int>> expected;
        for (int name = 0, count = *rc::gen::inRange(0, 60); name < count; ++name) {
            const auto& [time, priority, unused] =
                expected.emplace_back(*rc::gen::inRange(0, 8), *rc::gen::inRange(0, 3), name);
            queue.schedule(time, priority, actors.emplace_back(diary, name));
        }
        std::erase_if(expected, [&](const auto& event) {
            return *rc::gen::inRange(0, 4) == 1 &&
                   queue.withdraw(actors[std::get<2>(event)]) == std::vector{std::get<0>(event)};
        });
        std::ranges::sort(expected);
        for (const auto& event : expected) {
            RC_ASSERT(queue.run_next() == std::get<1>(event));
            RC_ASSERT(queue.now() == std::get<0>(event));
            RC_ASSERT(diary.back() == std::get<2>(event));
        }
        RC_ASSERT(queue.empty());
    });
}

TEST_CASE("The clock never runs back or passes an event") {
    EventQueue queue;
    std::vector<int> diary;
    Diarist actor(diary, 1);
    queue.schedule(10, 0, actor);
    CHECK_THROWS_AS(queue.advance_to(11), std::logic_error);
    queue.run_next();
    CHECK(queue.withdraw(actor).empty());
    CHECK_THROWS_WITH(queue.schedule(9, 0, actor), containing("in the past"));
    CHECK_THROWS_AS(queue.advance_to(9), std::logic_error);
    CHECK_THROWS_AS(queue.schedule(10, EventQueue::priorities, actor), std::logic_error);
}
