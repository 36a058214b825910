package sources

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/source"
)

// Offer is one source.
type Offer struct {
	source.Source
	Name     string
	Writable bool
}

// Registry holds the offers, and who may use each.
type Registry struct {
	offers map[string]*Offer
	// owners lets anyone use every source until a list is stored in it.
	owners atomic.Pointer[map[string][]common.Address]
}

// New takes the sources over, and Close closes them.
func New(offers []*Offer) *Registry {
	r := &Registry{offers: map[string]*Offer{}}
	for _, offer := range offers {
		r.offers[offer.Name] = offer
	}
	return r
}

// Close drops the sources' connections.
func (r *Registry) Close() {
	for _, offer := range r.offers {
		offer.Close()
	}
}

// SetOwners replaces the lists of who may use each source. A source without one is nobody's.
func (r *Registry) SetOwners(owners map[string][]common.Address) {
	r.owners.Store(new(maps.Clone(owners)))
}

func (r *Registry) isOwners(name string, owner common.Address) bool {
	owners := r.owners.Load()
	return r.offers[name] != nil && (owners == nil || slices.Contains((*owners)[name], owner))
}

// Find refuses another owner's source in the same words as one that does not exist.
func (r *Registry) Find(name string, owner common.Address) (*Offer, error) {
	if r.isOwners(name, owner) {
		return r.offers[name], nil
	}
	others := slices.DeleteFunc(slices.Sorted(maps.Keys(r.offers)), func(name string) bool { return !r.isOwners(name, owner) })
	advice := "ask its operator to offer one"
	if len(others) > 0 {
		advice = "it offers " + strings.Join(others, ", ")
	}
	return nil, api.Errorf(api.CodeDenied, "it offers owner %s no source %.80q: %s", owner, name, advice)
}

// Outage makes a source's error one that the client may see, and that concedes nothing.
func (o *Offer) Outage(err error) error {
	if !errors.Is(err, source.ErrAway) {
		return err
	}
	return api.Errorf(api.CodeUnavailable, "source %s%s", o.Name, strings.TrimPrefix(err.Error(), "the source"))
}
