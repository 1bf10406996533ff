#pragma once

#include "python/bindings/launch.hpp"
#include "python/bindings/watch.hpp"

namespace takt::python {

/// A policy's choose, choose_lane and choose_return. The last two may be None.
using Methods = std::tuple<py::object, py::object, py::object>;

/// Asks Python code, so it needs the GIL throughout. An exception there, or a wrong answer, gives the run up.
class PythonPolicy final : public Policy {
public:
    PythonPolicy(const Methods& methods, std::shared_ptr<RunContext> context, Watch& watch);

    std::int64_t choose(Launch& launch) override;
    int choose_lane(const Bank& bank, const BankBody& body) override;
    std::optional<int> choose_return(const Bank& bank) override;

private:
    template <typename Shown, typename Ask>
    auto take_turn(Shown& shown, Ask ask);

    py::object choose_;
    py::object choose_lane_;
    py::object choose_return_;
    std::shared_ptr<RunContext> context_;
    py::object launch_;
    Watch& watch_;
};

int lane_of(const py::object& answer);

} // namespace takt::python
