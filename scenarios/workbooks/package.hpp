#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace takt {

/// An element's start. It lasts only for the call in which it is given.
struct XmlElement {
    std::string_view name; ///< without its namespace's prefix
    const char** attributes = nullptr;

    /// Empty when there is none. Prefixes do not count.
    std::string_view operator[](std::string_view attribute) const;
};

/// Hears of an XML part as it is unpacked. Its methods may throw.
class XmlListener {
public:
    virtual ~XmlListener() = default;
    virtual void start(const XmlElement& element) = 0;
    virtual void end(std::string_view /*name*/) {}
    virtual void text(std::string_view /*piece*/) {}
    /// Whether the rest of the part is of no interest.
    virtual bool has_enough() const { return false; }
};

/// The zip archive of XML parts that a workbook is. No part is ever held whole. Throws an InputError with no place.
class Package {
public:
    /// `bytes` must outlive it.
    Package(std::string_view bytes, std::uint64_t most_unpacked);

    std::vector<std::string> parts() const;
    bool has(const std::string& part) const;
    void read(const std::string& part, XmlListener& listener) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

/// What no program would have written.
[[noreturn]] void refuse_damaged_workbook(const std::string& detail);

} // namespace takt
