#pragma once

#include "python/bindings/names.hpp"

namespace takt::python {

/// What one run is asking its policy just now. Python may keep a takt.Launch or a takt.Bank as long as it likes, so
/// they hold this and not the plant, and work only during the turn for which they were made.
class RunContext : public std::enable_shared_from_this<RunContext> {
public:
    RunContext(const Setup& setup, std::int64_t replication);
    /// For a fork of the other's run.
    RunContext(const RunContext& other, std::uint64_t seed);

    void begin_turn(Launch& launch);
    void begin_turn(const Bank& bank);
    void end_turn();
    std::uint64_t turn() const { return turn_; }

    // These throw when that turn is over.
    Launch& launch(std::uint64_t turn) const;
    const Bank& bank(std::uint64_t turn) const;

    /// A takt.Launch for this turn. It renews `last`, the one before, if nobody else has kept that.
    const py::object& show_launch(py::object& last);
    py::object show_bank();

    const Setup& setup() const { return *setup_; }
    const std::vector<std::string>& own_kpis() const { return own_kpis_; }
    const std::shared_ptr<Names>& names() const { return names_; }
    /// A random.Random that follows from the seed and the replication.
    const py::object& random();

private:
    void check_turn(std::uint64_t turn) const;

    std::shared_ptr<const Setup> setup_;
    std::vector<std::string> own_kpis_;
    std::shared_ptr<Names> names_;
    std::string stream_;
    py::object random_;
    Launch* launch_ = nullptr;
    const Bank* bank_ = nullptr;
    std::uint64_t turn_ = 0;
};

/// A takt.Fork of the run that `context` serves.
py::object show_fork(const RunContext& context, Launch& launch, std::uint64_t seed);

} // namespace takt::python
