#pragma once

namespace takt {

/// What a scenario key is to the plant. Only decisions are ever recommended.
enum class Role {
    decision,     ///< the plant's to choose
    holding,      ///< a decision that counts places or parts: of two equal cases, the one with fewer wins
    circumstance, ///< what befalls it
    price,
    method ///< how it is simulated
};

constexpr bool is_decision(Role role) {
    return role == Role::decision || role == Role::holding;
}

} // namespace takt
