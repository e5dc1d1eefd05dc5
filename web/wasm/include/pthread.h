/* Stands in for the header that the WASI C library lacks. With one thread, a lock guards nothing.
 */
#pragma once

typedef int pthread_mutex_t;

#define pthread_mutex_init(lock, attributes) ((void)(lock), 0)
#define pthread_mutex_destroy(lock) ((void)(lock))
#define pthread_mutex_lock(lock) ((void)(lock))
#define pthread_mutex_unlock(lock) ((void)(lock))
