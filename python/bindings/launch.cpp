#include "python/bindings/launch.hpp"

#include "python/bindings/solvers.hpp"
#include "scenarios/text/mistakes.hpp"
#include "sim/floor.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>

namespace takt::python {
namespace {

// Turning arguments and results into Python objects can run Python code, and that could end the turn. So each method
// reads its arguments first, then asks the plant, and only then makes its result.
struct ShownTurn {
    std::shared_ptr<RunContext> context;
    std::uint64_t turn = 0;

    Names& names() const { return *context->names(); }

    py::list blocks(const std::vector<KnownBlock>& known) const {
        py::list list;
        for (const KnownBlock& block : known) {
            list.append(names().block(block));
        }
        return list;
    }
};

struct ShownLaunch : ShownTurn {
    Launch* operator->() const { return &context->launch(turn); }
};

struct ShownBank : ShownTurn {
    const Bank* operator->() const { return &context->bank(turn); }
};

void bind_bank(py::module_& module) {
    using namespace py::literals;
    using Self = const ShownBank&;
    seal(py::class_<ShownBank>(module, "Bank")
             .def_property_readonly("has_return_lane", [](Self self) { return self->has_return_lane(); })
             .def_property_readonly("random", [](Self self) { return self.context->random(); })
             .def("lanes",
                  [](Self self) {
                      const auto lanes = self->lanes();
                      py::list shown;
                      for (const auto& lane : lanes) {
                          shown.append(self.names().bodies(lane));
                      }
                      return shown;
                  })
             .def(
                 "room",
                 [](Self self, std::int64_t lane) {
                     return self->room(within(lane, 0, std::ssize(self->lanes()) - 1, "lane"));
                 },
                 "lane"_a)
             .def("returning", [](Self self) { return self.names().bodies(self->returning()); })
             .def("known_blocks", [](Self self) { return self.blocks(self->known_blocks()); })
             .def(
                 "usual_lane",
                 [](Self self, const py::iterable& intended) {
                     const auto planned = planned_of_each(intended);
                     return self->usual_lane(planned);
                 },
                 "intended"_a = py::tuple())
             .def(
                 "realise",
                 [](Self self, const py::iterable& intended, std::optional<double> price) {
                     const auto planned = planned_of_each(intended);
                     return self.names().bodies(self->realise(planned, rolling_argument("price", price)));
                 },
                 "intended"_a, "price"_a = py::none())
             .def(
                 "usual_return",
                 [](Self self, const py::iterable& intended) {
                     const auto planned = planned_of_each(intended);
                     return self->usual_return(planned);
                 },
                 "intended"_a = py::tuple()));
}

} // namespace

RunContext::RunContext(const Setup& setup, std::int64_t replication)
    : setup_(std::make_shared<const Setup>(setup)), names_(std::make_shared<Names>(setup)),
      stream_(fmt::format("{} {}", setup.scenario->seed, replication)) {
    std::ranges::transform(std::span(kpis()).subspan(built_in_kpis().size()), std::back_inserter(own_kpis_),
                           &Kpi::name);
}

RunContext::RunContext(const RunContext& other, std::uint64_t seed)
    : setup_(other.setup_), own_kpis_(other.own_kpis_), names_(other.names_), stream_(fmt::format("fork {}", seed)) {}

void RunContext::begin_turn(Launch& launch) {
    launch_ = &launch;
    bank_ = launch.bank();
}

void RunContext::begin_turn(const Bank& bank) {
    bank_ = &bank;
}

void RunContext::end_turn() {
    launch_ = nullptr;
    bank_ = nullptr;
    ++turn_;
}

void RunContext::check_turn(std::uint64_t turn) const {
    if (turn != turn_) {
        throw InputError("the plant has moved on since this launch or bank was shown",
                         "Keep its bodies or its problem() instead");
    }
}

Launch& RunContext::launch(std::uint64_t turn) const {
    check_turn(turn);
    return *launch_;
}

const Bank& RunContext::bank(std::uint64_t turn) const {
    check_turn(turn);
    return *bank_;
}

const py::object& RunContext::show_launch(py::object& last) {
    if (last && last.ref_count() == 1) {
        last.cast<ShownLaunch&>().turn = turn_;
    } else {
        last = py::cast(ShownLaunch{{shared_from_this(), turn_}});
    }
    return last;
}

py::object RunContext::show_bank() {
    return bank_ != nullptr ? py::cast(ShownBank{{shared_from_this(), turn_}}) : py::none();
}

const py::object& RunContext::random() {
    if (!random_) {
        random_ = py::module_::import("random").attr("Random")(stream_);
    }
    return random_;
}

void bind_launch(py::module_& module) {
    using namespace py::literals;
    using Self = const ShownLaunch&;
    bind_bank(module);
    seal(py::class_<ShownLaunch>(module, "Launch")
             .def_property_readonly("position", [](Self self) { return self->position(); })
             .def_property_readonly(
                 "time", [](Self self) { return to_seconds(Floor::of(self.context->launch(self.turn)).now()); })
             .def(
                 "fork",
                 [](Self self, std::uint64_t seed) {
                     return show_fork(*self.context, self.context->launch(self.turn), seed);
                 },
                 "seed"_a = 1)
             .def_property_readonly("highest_planned", [](Self self) { return self->highest_planned(); })
             .def_property_readonly("after_event", [](Self self) { return self->after_event(); })
             .def_property_readonly("rules", [](Self self) { return self.names().rules(); })
             .def_property_readonly("random", [](Self self) { return self.context->random(); })
             .def_property_readonly(
                 "bank", [](Self self) { return self->bank() != nullptr ? self.context->show_bank() : py::none(); })
             .def("first_free", [](Self self) { return self.names().body(self->first_free()); })
             .def(
                 "free_bodies", [](Self self, int most) { return self.names().bodies(self->free_bodies(most)); },
                 "most"_a = std::numeric_limits<int>::max())
             .def(
                 "body", [](Self self, std::int64_t planned) { return self.names().body(planned); }, "planned"_a)
             .def(
                 "is_free",
                 [](Self self, py::handle body) {
                     const std::int64_t planned = planned_of(body);
                     return self->is_free(planned);
                 },
                 "body"_a)
             .def(
                 "added_violations",
                 [](Self self, py::handle body) {
                     const OptionSet options = self.names().options_of(body);
                     return figure(self->added_weighted_violations(options));
                 },
                 "body"_a)
             .def("stock", [](Self self) { return stock_by_name(self->stock()); })
             .def(
                 "parts_of",
                 [](Self self, py::handle body) {
                     const std::int64_t planned = planned_of(body);
                     self.names().body(planned); // refuses a position before the first
                     return py::frozenset(py::cast(self->parts_of(planned)));
                 },
                 "body"_a)
             .def("known_blocks", [](Self self) { return self.blocks(self->known_blocks()); })
             .def(
                 "problem",
                 [](Self self, std::int64_t window, std::int64_t following) {
                     return ShownProblem{self->problem(within(window, 1, max_cars, "window"),
                                                       within(following, 0, max_cars, "following")),
                                         self->highest_planned(), self.context->names()};
                 },
                 "window"_a, "following"_a = 0)
             .def(
                 "record",
                 [](Self self, const ShownProblem& shown, const py::iterable& bodies) {
                     const Order order = shown.order_of(bodies);
                     self->record(shown.problem, order);
                 },
                 "problem"_a, "order"_a));
}

} // namespace takt::python
