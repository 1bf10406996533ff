#include "solver/search/vns.hpp"

#include "solver/random.hpp"
#include "solver/search/descent.hpp"

namespace takt {
namespace {

class Vns {
public:
    Vns(const Problem& core, Price price, const Order& start, const SolverSettings& settings)
        : settings_(settings), price_(price), random_(settings.seed), sequence_(core, start, settings.scoring),
          descent_(sequence_, price) {}

    Order run() {
        for (const Neighbourhood neighbourhood : settings_.neighbourhoods) {
            descent_.wake_all();
            descent_.run(neighbourhood);
        }
        accept();
        for (int iteration = 0; iteration < settings_.iterations; ++iteration) {
            for (std::size_t next = 0; next < settings_.neighbourhoods.size();) {
                if (settings_.out_of_time && settings_.out_of_time()) {
                    return best_;
                }
                next = improves(settings_.neighbourhoods[next]) ? 0 : next + 1;
            }
        }
        return best_;
    }

private:
    bool improves(Neighbourhood neighbourhood) {
        for (int i = 0; i < 1; ++i) {
            shake(neighbourhood);
        }
        descent_.run(neighbourhood);
        const Score change = sequence_.score() - best_score_;
        if (price_.loses(change)) {
            sequence_.restore(best_, best_score_);
        } else {
            accept();
        }
        return price_.gains(change);
    }

    void accept() {
        best_ = sequence_.order();
        best_score_ = sequence_.score();
    }

    void shake(Neighbourhood neighbourhood) {
        const int place = random_.below(sequence_.size());
        for (int step = 0; step < (neighbourhood == Neighbourhood::exchange ? 3 : 1); ++step) {
            for (int attempt = 0; attempt < 8; ++attempt) {
                const int reach = 15;
                const int other = place - reach + random_.below(2 * reach + 1);
                const Move move = move_between(neighbourhood, place, other);
                if (other != place && other >= 0 && other < sequence_.size() && sequence_.allows(move)) {
                    descent_.make(move, sequence_.evaluate(move));
                    break;
                }
            }
        }
    }

    const SolverSettings& settings_;
    Price price_;
    Random random_;
    Sequence sequence_;
    Descent descent_;
    Order best_;
    Score best_score_;
};

} // namespace

Order vns(const Problem& core, Price price, const Order& start, const SolverSettings& settings) {
    return Vns(core, price, start, settings).run();
}

} // namespace takt
