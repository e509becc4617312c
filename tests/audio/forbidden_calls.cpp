#include "tests/audio/forbidden_calls.h"

#include <dlfcn.h>
#include <pthread.h>

namespace {

thread_local int forbiddenCalls = 0;

} // namespace

#ifndef __SANITIZE_ADDRESS__
// NOLINTBEGIN(readability-identifier-naming,readability-inconsistent-declaration-parameter-name)
#pragma GCC visibility push(default)
extern "C" {

// All that is called from here is declared noexcept. Else these frames would end the program when libjack
// cancels a thread that waits in one.
void* __libc_malloc(size_t size) noexcept;
void* __libc_calloc(size_t count, size_t size) noexcept;
void* __libc_realloc(void* memory, size_t size) noexcept;
void* __libc_memalign(size_t alignment, size_t size) noexcept;
void __libc_free(void* memory) noexcept;

void* malloc(size_t size) noexcept {
    ++forbiddenCalls;
    return __libc_malloc(size);
}

void* calloc(size_t count, size_t size) noexcept {
    ++forbiddenCalls;
    return __libc_calloc(count, size);
}

void* realloc(void* memory, size_t size) noexcept {
    ++forbiddenCalls;
    return __libc_realloc(memory, size);
}

void* aligned_alloc(size_t alignment, size_t size) noexcept {
    ++forbiddenCalls;
    return __libc_memalign(alignment, size);
}

void free(void* memory) noexcept {
    ++forbiddenCalls;
    __libc_free(memory);
}

int pthread_mutex_lock(pthread_mutex_t* mutex) noexcept {
    using Lock = int (*)(pthread_mutex_t*) noexcept;
    static thread_local Lock lock = nullptr;
    if (!lock)
        lock = reinterpret_cast<Lock>(dlsym(RTLD_NEXT, "pthread_mutex_lock"));
    ++forbiddenCalls;
    return lock(mutex);
}
}
#pragma GCC visibility pop
// NOLINTEND(readability-identifier-naming,readability-inconsistent-declaration-parameter-name)
#endif

std::optional<int> talea::test::countForbiddenCalls(const std::function<void()>& work) {
    const int before = forbiddenCalls;
    work();
#ifdef __SANITIZE_ADDRESS__
    return std::nullopt;
#endif
    return forbiddenCalls - before;
}
