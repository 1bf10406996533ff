#pragma once

#include <algorithm>
#include <initializer_list>
#include <iterator>
#include <mutex>
#include <vector>

namespace takt {

/// The kinds of one thing, such as rules or policies: takt's own, and those that a program adds before their first use.
/// A kind is declared only then, as its declaration reads statics of other files.
template <typename Kind>
class Registry {
public:
    using Declare = Kind (*)();

    Registry(std::initializer_list<Declare> own) : declarations_(own) {}

    bool add(Declare declare) {
        declarations_.push_back(declare);
        return true;
    }

    const std::vector<Kind>& all() {
        std::call_once(declared_, [&] {
            std::ranges::transform(declarations_, std::back_inserter(kinds_),
                                   [](Declare declare) { return declare(); });
        });
        return kinds_;
    }

private:
    std::vector<Declare> declarations_;
    std::vector<Kind> kinds_;
    std::once_flag declared_;
};

} // namespace takt
