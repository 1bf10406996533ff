#include "python/bindings/python_policy.hpp"

#include "scenarios/text/mistakes.hpp"

#include <fmt/format.h>

namespace takt::python {

int lane_of(const py::object& answer) {
    return within(whole_number(answer, "the number of a lane"), 0, std::numeric_limits<int>::max(), "lane");
}

PythonPolicy::PythonPolicy(const Methods& methods, std::shared_ptr<RunContext> context, Watch& watch)
    : context_(std::move(context)), watch_(watch) {
    std::tie(choose_, choose_lane_, choose_return_) = methods;
}

template <typename Shown, typename Ask>
auto PythonPolicy::take_turn(Shown& shown, Ask ask) {
    const std::unique_ptr<RunContext, decltype([](RunContext* context) { context->end_turn(); })> turn(context_.get());
    context_->begin_turn(shown);
    return watch_.shield(ask);
}

std::int64_t PythonPolicy::choose(Launch& launch) {
    return take_turn(launch, [&] {
        const auto answer =
            py::reinterpret_steal<py::object>(PyObject_CallOneArg(choose_.ptr(), context_->show_launch(launch_).ptr()));
        if (!answer) {
            throw py::error_already_set();
        }
        const std::int64_t planned = planned_of(answer);
        if (!launch.is_free(planned)) {
            throw InputError(fmt::format("the policy chose the body planned at {}, which is not free", planned),
                             "Return one of launch.free_bodies()");
        }
        return planned;
    });
}

int PythonPolicy::choose_lane(const Bank& bank, const BankBody& body) {
    if (choose_lane_.is_none()) {
        return Policy::choose_lane(bank, body);
    }
    return take_turn(bank, [&] { return lane_of(choose_lane_(context_->show_bank(), context_->names()->body(body))); });
}

std::optional<int> PythonPolicy::choose_return(const Bank& bank) {
    if (choose_return_.is_none()) {
        return Policy::choose_return(bank);
    }
    return take_turn(bank, [&] {
        const py::object answer = choose_return_(context_->show_bank());
        return answer.is_none() ? std::nullopt : std::optional(lane_of(answer));
    });
}

} // namespace takt::python
