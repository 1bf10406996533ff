#include "sim/fork.hpp"

#include "python/bindings/python_policy.hpp"
#include "python/bindings/simulation.hpp"
#include "scenarios/builders/build_kinds.hpp"
#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/yaml/json_document.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/policies/policies.hpp"

#include <fmt/format.h>

namespace takt::python {
namespace {

/// Of a kind's name, or of the keys under `policy`.
KindSpec built_in_policy(const py::object& given) {
    const py::object keys = py::isinstance<py::str>(given) ? py::dict(py::arg("kind") = given) : given;
    const auto json = py::module_::import("takt._source").attr("Writer")().attr("json")(keys).cast<std::string>();
    const Node node = parse_json_document(json, "policy", 0);
    Mistakes mistakes;
    const auto checked = check_keys(*find_key(case_keys(), "policy"), node, "policy", mistakes);
    mistakes.throw_if_any();
    return build_kind(policy_kinds(), {checked.value(), node});
}

class ShownFork {
public:
    ShownFork(const RunContext& context, Launch& launch, std::uint64_t seed)
        : context_(std::make_shared<RunContext>(context, seed)), seed_(seed), fork_(launch, seed, [this] {
              if (watch_ != nullptr) {
                  watch_->check();
              }
          }) {}
    ~ShownFork() { context_->end_turn(); }
    ShownFork(const ShownFork&) = delete;
    ShownFork& operator=(const ShownFork&) = delete;

    py::object next_launch() {
        check_at_rest();
        if (fork_.choice() == nullptr) {
            return py::none();
        }
        context_->begin_turn(*fork_.choice());
        py::object shown;
        return context_->show_launch(shown);
    }

    bool launch(py::handle body) {
        const std::int64_t planned = planned_of(body);
        check_at_rest();
        if (fork_.choice() == nullptr) {
            throw InputError("the fork has reached the horizon", "Its `next_launch` is then None");
        }
        if (!fork_.choice()->is_free(planned)) {
            throw InputError(fmt::format("the body planned at {} is not free in this fork", planned),
                             "Give one of next_launch.free_bodies()");
        }
        Watch watch;
        return move_on(watch, [&] { return fork_.launch(planned); });
    }

    py::dict run(std::optional<std::int64_t> launches, const py::object& given) {
        constexpr int all = std::numeric_limits<int>::max();
        const int count = within(launches.value_or(all), 0, all, "launches");
        Watch watch;
        const std::unique_ptr<Policy> policy = policy_from(given, watch);
        check_at_rest();
        if (fork_.choice() != nullptr) {
            move_on(watch, [&] {
                fork_.run(count, *policy);
                return true;
            });
        }
        const OwnKpis priced(context_->own_kpis());
        return kpis_by_name(fork_.tally(), context_->setup());
    }

private:
    std::unique_ptr<Policy> policy_from(const py::object& given, Watch& watch) const {
        if (given.is_none()) {
            const KindSpec& own = context_->setup().scenario->policy;
            return make_policy(own.kind == "python" ? KindSpec{"continue"} : own, Random(seed_));
        }
        if (py::isinstance<py::str>(given) || py::isinstance<py::dict>(given)) {
            return make_policy(built_in_policy(given), Random(seed_));
        }
        const py::object methods = py::module_::import("takt._policies").attr("methods_of")(given);
        return std::make_unique<PythonPolicy>(methods.cast<Methods>(), context_, watch);
    }

    template <typename Move>
    bool move_on(Watch& watch, Move move) {
        context_->end_turn();
        watch_ = &watch; // and it stays set if the move throws
        const bool answer = watch.over(move);
        watch_ = nullptr;
        return answer;
    }

    void check_at_rest() const {
        if (watch_ != nullptr) {
            throw InputError("this fork is running, or has failed", "Make another with launch.fork()");
        }
    }

    std::shared_ptr<RunContext> context_;
    std::uint64_t seed_;
    Watch* watch_ = nullptr;
    Fork fork_;
};

} // namespace

py::object show_fork(const RunContext& context, Launch& launch, std::uint64_t seed) {
    return py::cast(std::make_unique<ShownFork>(context, launch, seed));
}

void bind_fork(py::module_& module) {
    using namespace py::literals;
    seal(py::class_<ShownFork>(module, "Fork")
             .def_property_readonly("next_launch", [](ShownFork& self) { return self.next_launch(); })
             .def(
                 "launch", [](ShownFork& self, py::handle body) { return self.launch(body); }, "body"_a)
             .def(
                 "run",
                 [](ShownFork& self, std::optional<std::int64_t> launches, const py::object& policy) {
                     return self.run(launches, policy);
                 },
                 "launches"_a = py::none(), "policy"_a = py::none()));
}

} // namespace takt::python
