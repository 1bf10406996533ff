#pragma once

#include "sim/model/bodies.hpp"
#include "sim/shops/workplace.hpp"

#include <deque>
#include <map>

namespace takt {

/// Paint's inspection and its repair places. A repaired body keeps its place until it is taken.
class RepairBay final : public Actor {
public:
    RepairBay(const ReworkSpec& spec, const Workplace& place, const Random& stream);

    bool repaints() const { return spec_.repaint; }
    int places() const { return spec_.places; }
    bool has_room() const { return std::ssize(in_repair_) + std::ssize(repaired_) < spec_.places; }
    bool busy() const { return !in_repair_.empty(); }

    /// The verdict on the pass through paint that `body` has just made. Asking again gives the same.
    bool rejects(const Body& body) const {
        const Random& verdicts = judged_ == std::pair(body.number, body.rejections) ? earlier_verdicts_ : verdicts_;
        return verdicts.keyed(body.number).keyed(body.rejections).unit() < spec_.rate;
    }

    /// The body that was repaired first, or null.
    Body* repaired() const { return repaired_.empty() ? nullptr : repaired_.front(); }

    void admit(Body& body);
    Body& take_repaired();
    void copy_state(const RepairBay& other, Bodies& bodies);
    /// Draws anew all verdicts but that on the body which has been `judged`, and the ends of the repairs under way.
    /// Its events are withdrawn.
    void redraw(const Random& stream, const Body* judged);

    void wake() override;

private:
    struct Repair {
        Body* body;
        Time since; ///< in working time
    };

    void finish_in(Time work, Repair repair);

    const ReworkSpec& spec_;
    const Workplace& place_;
    Random verdicts_;
    Random durations_;
    std::pair<std::int64_t, int> judged_; ///< in a fork, the number and the pass of a body that keeps its verdict
    Random earlier_verdicts_{0};
    std::multimap<Time, Repair> in_repair_; ///< by when each is done
    std::deque<Body*> repaired_;
};

} // namespace takt
