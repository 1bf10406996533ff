find_package(benchmark REQUIRED)

# Each source is a program of its own, built only on request: cmake --build build --target benchmarks
add_custom_target(benchmarks DEPENDS takt)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
    cmake_path(GET source STEM name)
    add_executable(bench_${name} EXCLUDE_FROM_ALL ${source})
    takt_configure(bench_${name})
    target_link_libraries(bench_${name} PRIVATE takt::analysis benchmark::benchmark Boost::json fmt::fmt)
    add_dependencies(benchmarks bench_${name})
endforeach()
