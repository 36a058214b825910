package watch

import (
	"maps"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/vault"
)

// names gathers what the vaults are called: by the home, or else by their grants.
type names struct {
	home string

	mu       sync.Mutex
	granted  map[common.Hash]string
	replicas map[common.Hash]bool // of the home's own vault
	last     map[common.Hash]string
}

func newNames(home string) *names {
	return &names{home: home, granted: map[common.Hash]string{}, replicas: map[common.Hash]bool{}}
}

// AddGrantedName takes the name that a grant gives a vault, which may be none.
// Any grant can list another owner's vault, so grants that differ leave it without one.
func (s *Setup) AddGrantedName(id common.Hash, name string) {
	s.names.mu.Lock()
	defer s.names.mu.Unlock()
	if before, listed := s.names.granted[id]; listed && before != name {
		s.Log.Warn().Str("vault", id.Hex()).Msg("two grants differ on this vault's name, so it gets neither")
		name = ""
	}
	if id != (common.Hash{}) {
		s.names.granted[id] = name
	}
}

// NameOf is what the auditor last read of a vault's name.
func (s *Setup) NameOf(id common.Hash) string {
	s.names.mu.Lock()
	defer s.names.mu.Unlock()
	return s.names.last[id]
}

func (n *names) addReplicas(replicas []vault.Replica) {
	n.mu.Lock()
	defer n.mu.Unlock()
	for _, r := range replicas {
		n.replicas[r.ID] = true
	}
}

// read fits auditor.Config. With an error it still gives the grants' names.
func (n *names) read() (map[common.Hash]string, error) {
	saved, err := (&home.Home{Dir: n.home}).Names()
	n.mu.Lock()
	defer n.mu.Unlock()
	all := maps.Clone(n.granted)
	// The home's own vault is not for a grant to name.
	maps.DeleteFunc(all, func(id common.Hash, name string) bool { return name == "" || n.replicas[id] })
	if saved.Own != "" {
		all[common.Hash{}] = saved.Own
		for id := range n.replicas {
			all[id] = saved.Own
		}
	}
	if maps.Copy(all, saved.ByID); err == nil || n.last == nil {
		n.last = all
	}
	return all, err
}
