add_library(spritescope_core STATIC)
add_library(spritescope::core ALIAS spritescope_core)
spritescope_sources(spritescope_core .)
set_target_properties(spritescope_core PROPERTIES EXPORT_NAME core)
target_compile_features(spritescope_core PUBLIC cxx_std_20)
target_compile_options(spritescope_core PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${SPRITESCOPE_SANITIZE}>>>:-O2>)
target_include_directories(spritescope_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(spritescope_core
  PRIVATE fmt::fmt PNG::PNG PkgConfig::libzip PkgConfig::libzstd Threads::Threads tomlplusplus::tomlplusplus
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
