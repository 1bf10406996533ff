#include "python/bindings/own_code.hpp"
#include "python/bindings/simulation.hpp"
#include "python/bindings/solvers.hpp"
#include "scenarios/text/mistakes.hpp"
#include "sim/kpis/kpis.hpp"

#include <deque>

namespace takt::python {
namespace {

/// One run that Python takes from choice to choice, for takt.gym.LaunchEnv. The observation is made here, as Python
/// would take ten times as long over it.
class Episode {
public:
    Episode(Setup setup, std::int64_t replication, int window, const Code& code)
        : setup_(std::move(setup)), window_(window), code_(code, setup_, replication), context_(code_.context()),
          price_(rolling_setting("price", setup_.scenario->policy)),
          turn_price_(rolling_setting("turn_price", setup_.scenario->policy)),
          run_(std::make_unique<SteppedRun>(run_spec(setup_, replication, code_.own()))) {
        begin_turn();
    }
    ~Episode() { context_->end_turn(); }
    Episode(const Episode&) = delete;
    Episode& operator=(const Episode&) = delete;

    bool is_over() const { return at_horizon_; }
    /// At the horizon, those of the choice that would come next.
    std::size_t free_bodies() const { return free_.size(); }
    py::object random() const { return context_->random(); }

    py::object launch() {
        check_under_way();
        return context_->show_launch(launch_);
    }

    /// Chooses that free body, and returns what its launch costs at `rolling`'s prices. It is not launched, and there
    /// is no cost, when choosing it makes a block known.
    std::optional<double> step(std::size_t choice) {
        check_under_way();
        const Car car = free_.at(choice);
        const Launch& launch = run_->launch();
        const std::int64_t position = launch.position();
        const double cost = price_ * launch.added_weighted_violations(car.options) +
                            static_cast<double>(std::abs(position - car.planned)) +
                            (car.planned < launch.highest_planned() ? turn_price_ : 0);
        context_->end_turn();
        free_.clear();
        run_->choose(car.planned);
        begin_turn();
        if (launched() < position) {
            return std::nullopt;
        }
        recent_.push_front(car.options);
        recent_.resize(std::min<std::size_t>(recent_.size(), max_rule_window));
        return cost;
    }

    /// Fills an array of zeros, in the layout that python/takt/gym.py describes.
    void observe(const py::buffer& array) {
        const py::buffer_info buffer = array.request(true);
        const std::size_t options = setup_.scenario->plant.options.size();
        const std::size_t on_line = window_ * (figures + options);
        if (buffer.format != "f" || buffer.ndim != 1 || buffer.strides[0] != sizeof(float) ||
            static_cast<std::size_t>(buffer.size) < on_line) {
            throw std::invalid_argument("the array cannot hold an observation");
        }
        auto* out = static_cast<float*>(buffer.ptr);
        const auto put_options = [&](OptionSet carried) {
            for (std::size_t option = 0; option < options; ++option) {
                *out++ = carries(carried, option) ? 1 : 0;
            }
        };
        if (!free_.empty()) {
            const Launch& launch = *shown_;
            for (const Car& car : free_) {
                *out++ = 1;
                *out++ = static_cast<float>(launch.added_weighted_violations(car.options));
                *out++ = static_cast<float>(launch.position() - car.planned);
                *out++ = car.planned < launch.highest_planned() ? 1 : 0;
                put_options(car.options);
            }
        }
        out = static_cast<float*>(buffer.ptr) + on_line;
        const std::size_t room = options == 0 ? 0 : (buffer.size - on_line) / options;
        std::for_each_n(recent_.begin(), std::min(room, recent_.size()), put_options);
    }

    py::dict kpis() const {
        const OwnKpis none({});
        if (!at_horizon_) {
            throw std::logic_error("the episode has not reached its horizon");
        }
        return kpis_by_name(run_->result().counted, setup_);
    }

private:
    static constexpr std::size_t figures = 4; ///< of a body, before its options

    void begin_turn() {
        at_horizon_ = run_->finished();
        shown_ = at_horizon_ ? run_->next_beyond_horizon() : &run_->launch();
        if (shown_ != nullptr) {
            context_->begin_turn(*shown_);
            free_ = shown_->free_bodies(window_);
        }
    }

    void check_under_way() const {
        if (at_horizon_ || free_.empty()) {
            throw InputError("the episode is over", "Call reset()");
        }
    }

    std::int64_t launched() {
        return at_horizon_ ? static_cast<std::int64_t>(run_->tally()[Tally::launched]) : run_->launch().position() - 1;
    }

    Setup setup_;
    int window_;
    CodeInRun code_;
    std::shared_ptr<RunContext> context_;
    double price_;
    double turn_price_;
    std::unique_ptr<SteppedRun> run_;
    bool at_horizon_ = false;
    Launch* shown_ = nullptr;
    std::vector<Car> free_;
    std::deque<OptionSet> recent_; ///< the latest launch first
    py::object launch_;
};

} // namespace

void bind_episode(py::module_& module) {
    seal(py::class_<Episode>(module, "Episode")
             .def("is_over", [](const Episode& self) { return self.is_over(); })
             .def("random", [](const Episode& self) { return self.random(); })
             .def("free_bodies", [](const Episode& self) { return self.free_bodies(); })
             .def("launch", [](Episode& self) { return self.launch(); })
             .def("step", [](Episode& self, std::size_t choice) { return self.step(choice); })
             .def("observe", [](Episode& self, const py::buffer& array) { self.observe(array); })
             .def("kpis", [](const Episode& self) { return self.kpis(); }));
    module.def("begin_episode",
               [](const Setup& setup, std::int64_t replication, std::int64_t window, const Code& code) {
                   return std::make_unique<Episode>(setup, replication, within(window, 1, max_cars, "window"), code);
               });
}

} // namespace takt::python
