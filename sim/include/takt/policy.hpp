#pragma once

#include "takt/problem.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

namespace takt {

/// A block that is in force, has been announced, or will come when a part's stock is used up by earlier cars.
/// Its times count launches from now.
struct KnownBlock {
    std::int64_t planned = 0;
    OptionSet options = 0;
    int starts_in = 0;          ///< 0 when the car cannot be launched before it
    std::optional<int> ends_in; ///< known with `eta`, and of a truck that is not yet overdue
    int doubt = 0;              ///< the standard deviation of `ends_in`, with `eta.error`
};

/// What the plant knows of a part that has a stock.
struct PartStock {
    std::string_view name; ///< valid while the run lasts
    std::int64_t on_hand = 0;
    std::int64_t on_the_way = 0;
    /// The launches until the next truck whose time is known, as it is expected now.
    std::optional<int> next_truck_in;
};

/// A body in a mix bank, by the order that it is meant for.
struct BankBody {
    std::int64_t planned = 0;
    OptionSet options = 0;
    int colour = 0; ///< equal colours have equal numbers
    bool blocked = false;
};

/// An option's closed station on the assembly line. Its times are seconds.
struct Station {
    double with = 0; ///< the work on a car with the option
    double without = 0;
    double length = 0;
    double cycle = 0;
    double offset = 0; ///< how far into the station the worker will meet the next car

    /// Works on the next car, and returns what is left to a helper.
    double serve(bool has_option) {
        constexpr double rounding = 1e-9; // a sequence that exactly fills a station has no overload
        const double finish = offset + (has_option ? with : without);
        offset = std::max(0.0, std::min(finish, length) - cycle);
        return finish > length + rounding ? finish - length : 0;
    }
};

/// The mix bank before assembly. Lanes count from 0.
class Bank {
public:
    /// In each, the head is the first.
    virtual std::vector<std::vector<BankBody>> lanes() const = 0;
    /// The free places in a lane.
    virtual int room(int lane) const = 0;
    virtual bool has_return_lane() const = 0;
    /// Those in the return lane, the next to be back first.
    virtual std::vector<BankBody> returning() const = 0;
    virtual std::vector<KnownBlock> known_blocks() const = 0;

    // takt's own choices. They steer towards launching the `intended` planned positions in that order, then the plan.

    /// For the body that is entering. Throws std::logic_error when none is.
    virtual int usual_lane(const std::vector<std::int64_t>& intended) const = 0;
    virtual std::optional<int> usual_return(const std::vector<std::int64_t>& intended) const = 0;
    /// The next launches that the bank can really deliver while it is steered so. They stay near `intended`, and leave
    /// it by up to `price` positions to save a violation.
    virtual std::vector<std::int64_t> realise(const std::vector<std::int64_t>& intended, double price) const = 0;

protected:
    ~Bank() = default;
};

/// What the plant knows as assembly is about to launch a car. It holds no future draw.
/// A body is named by its planned position, and is "free" when it is reachable, is not blocked, and would break no hard
/// rule that can be forced. At least one is.
/// With `orders.swap` the position names an order, which is free when any reachable body fits it.
class Launch {
public:
    /// The position to be filled, from 1.
    virtual std::int64_t position() const = 0;

    /// The highest planned position launched so far. A body planned before it has lost its place in the sequence.
    virtual std::int64_t highest_planned() const = 0;

    /// Whether there was a block, a release or a late body's arrival since the policy last chose.
    virtual bool after_event() const = 0;

    virtual std::int64_t first_free() const = 0;
    virtual bool is_free(std::int64_t planned) const = 0;

    /// Up to `most` free bodies, in planned order.
    virtual std::vector<Car> free_bodies(int most) const = 0;

    /// The violations that launching a car with these options would add, under all rules.
    virtual int added_violations(OptionSet options) const = 0;

    /// The unblocked overdue bodies and the next `window`, waiting or on their way, with what the buffer can deliver.
    /// They stand in the order of carrying on, and up to `following` more are the problem's fixed end.
    /// A blocked body whose return is known is among them. Its `earliest` is that return, with room for any doubt.
    virtual Problem problem(int window, int following) const = 0;

    /// Counts a call of a resequencer, and enters it in the trace.
    virtual void record(const Problem& problem, const Order& order) = 0;

    /// Of a car that is in the plant and not yet launched. Equal colours have equal numbers.
    virtual int colour(std::int64_t /*planned*/) const { return 0; }
    /// Of the cars in the plant, in planned order.
    virtual std::vector<KnownBlock> known_blocks() const { return {}; }
    /// Whether the run has been given up, as by Ctrl-C. A long search should ask often, and may then return anything.
    virtual bool given_up() { return false; }
    /// The same as added_violations(), each times its rule's weight; and those of hard rules alone.
    virtual double added_weighted_violations(OptionSet options) const { return added_violations(options); }
    virtual int added_hard_violations(OptionSet /*options*/) const { return 0; }
    /// By option, as they stand now.
    virtual std::vector<Station> stations() const { return {}; }
    virtual std::vector<PartStock> stock() const { return {}; }
    /// The names of the parts that the car at a planned position takes.
    virtual std::vector<std::string_view> parts_of(std::int64_t /*planned*/) const { return {}; }
    /// Null unless the buffer before assembly is a mix bank.
    virtual const Bank* bank() const { return nullptr; }

protected:
    ~Launch() = default;
};

/// Picks the next car for assembly. One object serves one run.
class Policy {
public:
    virtual ~Policy() = default;

    /// The planned position of a free body; any other ends the run with a std::logic_error. Choosing a body can make
    /// blocks known, and the policy is then asked again for the same position.
    virtual std::int64_t choose(Launch& launch) = 0;

    // In a mix bank it has two more choices. One that cannot be carried out ends the run with a std::logic_error.

    /// A lane with room, for a body that is new or back from the return lane.
    virtual int choose_lane(const Bank& bank, const BankBody& /*body*/) { return bank.usual_lane({}); }
    /// The lane whose head is to go round, if any. It is asked whenever the return lane could take a body.
    virtual std::optional<int> choose_return(const Bank& bank) { return bank.usual_return({}); }
};

} // namespace takt
