package vault

import (
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gofrs/flock"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/runas"
)

// pins is a folder with a lock file for each version that a command of this home is reading, so that a prune
// here does not drop it meanwhile. Readers share the lock, which dies with them.
type pins string

func pinsOf(home string, family common.Hash) pins {
	return pins(filepath.Join(home, "reading", common.Bytes2Hex(family[:8])))
}

func (p pins) path(version uint32) string { return filepath.Join(string(p), fmt.Sprint(version)) }

const pinTries = 20

// pin fails no read: a restore must work from a home that is full or read-only.
func (p pins) pin(version uint32) (unpin func()) {
	path := p.path(version)
	for range pinTries {
		if durable.MkdirAll(string(p)) != nil {
			break
		}
		lock, err := runas.NewLock(path)
		if err != nil {
			break
		}
		// Another command may remove the file before it is locked.
		if locked, _ := lock.TryRLock(); locked && isStillAt(lock, path) {
			return func() {
				_ = lock.Unlock()
				p.isPinned(version)
			}
		}
		_ = lock.Unlock()
	}
	return func() {}
}

func isStillAt(lock *flock.Flock, path string) bool {
	locked, err := lock.Stat()
	named, nameErr := os.Stat(path)
	return err == nil && nameErr == nil && os.SameFile(locked, named)
}

// isPinned also removes the file of a version that nobody reads.
func (p pins) isPinned(version uint32) bool {
	lock := flock.New(p.path(version), flock.SetFlag(os.O_RDONLY))
	free, err := lock.TryLock()
	if free && isStillAt(lock, lock.Path()) {
		_ = runas.Do(lock.Path(), os.Remove)
	}
	_ = lock.Unlock()
	return err == nil && !free
}

// pinLinger carries a pin from one file of a copy to the next.
const pinLinger = 3 * time.Second

// sharedPins pins each version once for all its users in this process, and for a moment after the last.
type sharedPins struct {
	pins pins

	mu   sync.Mutex
	held map[uint32]*sharedPin // nil once closed
}

type sharedPin struct {
	users  int
	expiry *time.Timer
	unpin  func()
}

// hold pins a version until release is called, once.
func (s *sharedPins) hold(version uint32) (release func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.held == nil {
		return func() {}
	}
	pin := s.held[version]
	if pin == nil {
		pin = &sharedPin{unpin: s.pins.pin(version)}
		pin.expiry = time.AfterFunc(pinLinger, func() { s.expire(version, pin) })
		s.held[version] = pin
	}
	pin.users++
	return func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		if pin.users--; pin.users == 0 {
			pin.expiry.Reset(pinLinger)
		}
	}
}

func (s *sharedPins) expire(version uint32, pin *sharedPin) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if pin.users == 0 && s.held[version] == pin {
		delete(s.held, version)
		pin.unpin()
	}
}

func (s *sharedPins) close() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, pin := range s.held {
		pin.unpin()
	}
	s.held = nil
}
