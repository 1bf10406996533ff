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
        return verdicts_.keyed(body.number).keyed(body.rejections).unit() < spec_.rate;
    }

    /// The body that was repaired first, or null.
    Body* repaired() const { return repaired_.empty() ? nullptr : repaired_.front(); }

    void admit(Body& body);
    Body& take_repaired();
    void copy_state(const RepairBay& other, Bodies& bodies);

    void wake() override;

private:
    const ReworkSpec& spec_;
    const Workplace& place_;
    Random verdicts_;
    Random durations_;
    std::multimap<Time, Body*> in_repair_; ///< by when each is done
    std::deque<Body*> repaired_;
};

} // namespace takt
