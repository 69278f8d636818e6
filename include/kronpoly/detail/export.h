#pragma once

/// Marks what the shared libraries export. Everything else is hidden.
#define KRONPOLY_API __attribute__((visibility("default")))
