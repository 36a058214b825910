// Package lru adds to go-ethereum's cache what that lacks: a bound on the weight of any values, and an atomic get-or-add.
package lru

import (
	"math"
	"sync"

	"github.com/ethereum/go-ethereum/common/lru"
)

// Overhead is what to add to a weight in bytes for the entry itself.
const Overhead = 1 << 10

// Cache is safe for concurrent use.
type Cache[K comparable, V any] struct {
	// OnEvict, if set before any use, is told of each value that makes room for another. It must not use the cache.
	OnEvict func(V)

	mu      sync.Mutex
	entries lru.BasicLRU[K, entry[V]]
	room    int
}

type entry[V any] struct {
	value  V
	weight int
}

// New makes a cache that holds entries up to a total weight, or else just the newest.
func New[K comparable, V any](capacity int) *Cache[K, V] {
	return &Cache[K, V]{entries: lru.NewBasicLRU[K, entry[V]](math.MaxInt), room: capacity}
}

// Get returns the value under key, if there is one.
func (c *Cache[K, V]) Get(key K) (V, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	found, ok := c.entries.Get(key)
	return found.value, ok
}

// Add keeps value unless the key has one already, and returns the one that it then has.
func (c *Cache[K, V]) Add(key K, value V, weight int) V {
	c.mu.Lock()
	defer c.mu.Unlock()
	if found, ok := c.entries.Get(key); ok {
		return found.value
	}
	c.entries.Add(key, entry[V]{value, weight})
	for c.room -= weight; c.room < 0 && c.entries.Len() > 1; {
		_, oldest, _ := c.entries.RemoveOldest()
		if c.room += oldest.weight; c.OnEvict != nil {
			c.OnEvict(oldest.value)
		}
	}
	return value
}

// Remove forgets a key.
func (c *Cache[K, V]) Remove(key K) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if found, ok := c.entries.Peek(key); ok {
		c.entries.Remove(key)
		c.room += found.weight
	}
}

// Clear forgets every key.
func (c *Cache[K, V]) Clear() {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, oldest, found := c.entries.RemoveOldest(); found; _, oldest, found = c.entries.RemoveOldest() {
		c.room += oldest.weight
	}
}
