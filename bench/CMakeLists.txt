# The part of scripts/benchmark that runs inside the program. It is built only when asked for.
add_executable(talea_bench EXCLUDE_FROM_ALL main.cpp background.cpp window.cpp)
target_link_libraries(talea_bench PRIVATE talea_app)
# As the window is built. The linker takes these files' copies of templates for the whole program.
target_compile_options(talea_bench PRIVATE ${TALEA_WARNINGS} -O1)
# Qt comes first, so that core/time can undefine its `forever`.
target_precompile_headers(talea_bench PRIVATE <QtGlobal>)

add_executable(talea_key_latency EXCLUDE_FROM_ALL key_latency.cpp)
target_link_libraries(talea_key_latency PRIVATE PkgConfig::jack)
target_compile_options(talea_key_latency PRIVATE ${TALEA_WARNINGS})
