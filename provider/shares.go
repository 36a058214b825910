package provider

import (
	"maps"

	"github.com/ethereum/go-ethereum/common"
)

// shares divides one resource among tenants. The earliest deadline goes first, but a tenant who has
// had a quantum more than another that waits must let that one catch up. So an urgent round need
// not wait for one that has time, and no number of rounds takes more than one tenant's share.
type shares struct {
	quantum uint64
	used    map[common.Address]uint64
	// floor is the least that a tenant counts as having used, so that nobody saves up while idle.
	floor uint64
}

func newShares(quantum uint64) *shares {
	return &shares{quantum: quantum, used: map[common.Address]uint64{}}
}

func (s *shares) usedBy(owner common.Address) uint64 { return max(s.used[owner], s.floor) }

// choose returns the job to serve next, or nil if there is none.
func (s *shares) choose(waiting []*job) (best *job) {
	if len(waiting) == 0 {
		return nil
	}
	least := s.usedBy(waiting[0].owner)
	for _, j := range waiting {
		least = min(least, s.usedBy(j.owner))
	}
	for _, j := range waiting {
		if s.usedBy(j.owner) < least+s.quantum && (best == nil || j.precedes(best)) {
			best = j
		}
	}
	if least > s.floor+s.quantum {
		s.floor = least - s.quantum
		maps.DeleteFunc(s.used, func(_ common.Address, used uint64) bool { return used <= s.floor })
	}
	return best
}

func (s *shares) charge(owner common.Address, cost uint64) { s.used[owner] = s.usedBy(owner) + cost }
