#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

namespace takt {

template <int Width>
struct VectorOf {
    using Type [[gnu::vector_size(2 * Width)]] = std::int16_t;
};

using Eight = VectorOf<8>::Type;

/// For each byte, its bits as numbers.
inline constexpr auto ones_of_byte = []<std::size_t... Byte>(std::index_sequence<Byte...>) {
    return std::array<Eight, sizeof...(Byte)>{Eight{Byte & 1U, Byte >> 1U & 1U, Byte >> 2U & 1U, Byte >> 3U & 1U,
                                                    Byte >> 4U & 1U, Byte >> 5U & 1U, Byte >> 6U & 1U, Byte >> 7U}...};
}
(std::make_index_sequence<256>());

/// `Width` 16-bit numbers that are worked on at once. A comparison gives a mask: -1 where it holds, else 0.
template <int Width>
struct alignas(2 * Width) Packed {
    using Vector = typename VectorOf<Width>::Type;

    static constexpr int width = Width;

    Vector each{};

    Packed() = default;
    Packed(const Vector& numbers) : each(numbers) {}
    Packed(const Packed& other) : each(other.each) {}
    Packed& operator=(const Packed& other) {
        each = other.each;
        return *this;
    }

    static Packed all(int value) {
        const Eight half = Eight{} + static_cast<std::int16_t>(value); // g++ would fill a wider one number by number
        return joined(half, half);
    }

    static Packed counting_from(int first) { return all(first) + Packed{Eight{0, 1, 2, 3, 4, 5, 6, 7}}; }

    static Packed load(const std::int16_t* numbers) {
        Vector loaded;
        std::memcpy(&loaded, numbers, sizeof loaded);
        return {loaded};
    }
    void store(std::int16_t* numbers) const { std::memcpy(numbers, &each, sizeof each); }

    /// 1 in each column whose bit is set, else 0.
    static Packed from_bits(unsigned bits) { return joined(ones_of_byte[bits & 255U], ones_of_byte[bits >> 8U]); }

    /// A vector of eight takes `low` alone.
    static Packed joined(Eight low, [[maybe_unused]] Eight high) {
        if constexpr (Width == 8) {
            return {low};
        } else {
            return {__builtin_shufflevector(low, high, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)};
        }
    }

    friend Packed operator+(const Packed& a, const Packed& b) { return {a.each + b.each}; }
    friend Packed operator-(const Packed& a, const Packed& b) { return {a.each - b.each}; }
    friend Packed operator*(const Packed& a, const Packed& b) { return {a.each * b.each}; }
    friend Packed operator&(const Packed& a, const Packed& b) { return {a.each & b.each}; }
    friend Packed operator^(const Packed& a, const Packed& b) { return {a.each ^ b.each}; }
    friend Packed operator==(const Packed& a, const Packed& b) { return {a.each == b.each}; }
    friend Packed operator>(const Packed& a, const Packed& b) { return {a.each > b.each}; }

    /// `a` where the mask holds, else `b`.
    friend Packed choose(const Packed& mask, const Packed& a, const Packed& b) {
        return {(mask.each & a.each) | (~mask.each & b.each)};
    }

    // g++ finds the single instruction only when it compares copies.
    friend Packed min(const Packed& a, const Packed& b) {
        const Vector x = a.each;
        const Vector y = b.each;
        return {x < y ? x : y};
    }
    friend Packed max(const Packed& a, const Packed& b) {
        const Vector x = a.each;
        const Vector y = b.each;
        return {x > y ? x : y};
    }

    friend Packed distance(const Packed& a, const Packed& b) { return max(a - b, b - a); }

    /// A mask of eight as a word, in which bit k is set if column k holds.
    std::uint64_t bits() const {
        static_assert(std::endian::native == std::endian::little);
        using Bytes [[gnu::vector_size(8)]] = std::int8_t;
        const auto bytes = std::bit_cast<std::uint64_t>(__builtin_convertvector(each, Bytes)) & 0x8040201008040201U;
        return bytes * 0x0101010101010101U >> 56U; // their sum
    }

    /// Eight numbers with the same sum.
    Eight folded() const {
        if constexpr (Width == 8) {
            return each;
        } else {
            return __builtin_shufflevector(each, each, 0, 1, 2, 3, 4, 5, 6, 7) +
                   __builtin_shufflevector(each, each, 8, 9, 10, 11, 12, 13, 14, 15);
        }
    }

    /// Exact while any four numbers add up to less than 2^15 either way.
    int sum() const {
        const auto eight = folded();
        const auto four = eight + __builtin_shufflevector(eight, eight, 4, 5, 6, 7, 4, 5, 6, 7);
        return four[0] + four[1] + four[2] + four[3];
    }
};

/// The sums of eight vectors, `row(0)` to `row(7)`, in far fewer steps than eight sums take. Each must fit in 16 bits.
template <typename Row>
Packed<8> eight_sums(const Row& row) {
    const auto interleaved = [](Eight x, Eight y) -> Eight {
        return __builtin_shufflevector(x, y, 0, 8, 1, 9, 2, 10, 3, 11) +
               __builtin_shufflevector(x, y, 4, 12, 5, 13, 6, 14, 7, 15);
    };
    const auto two = [&](int first) { return interleaved(row(first).folded(), row(first + 4).folded()); };
    return {interleaved(interleaved(two(0), two(2)), interleaved(two(1), two(3)))};
}

} // namespace takt
