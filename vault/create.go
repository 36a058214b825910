package vault

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Options are fixed when a vault is created. Start from DefaultOptions.
type Options struct {
	Scheme audit.Scheme
	// Window is the provider's time to answer a round, and MinInterval the least time between two rounds.
	Window, MinInterval time.Duration
	// MaxSamples bounds a round; 0 takes the most that scheme and provider allow, up to ten default rounds' worth.
	MaxSamples int
	// MaxGap is the longest time that the owner promises between rounds; 0 promises nothing.
	MaxGap time.Duration
	// Notice is the time from a close to the end of the vault.
	Notice time.Duration
	// GroupSize is how many contents of a file share chunks before one is stored in full; 0 means all.
	GroupSize int
	// Parity is the share of parity blocks in each pack, in percent.
	Parity float64
	// Order is the most children of a node in a file's tree.
	Order int
	// Lock is how long the provider keeps what an update drops; 0 for no lock. It alone can be changed later.
	Lock time.Duration
}

// DefaultOptions suit most vaults.
func DefaultOptions() Options {
	return Options{Scheme: audit.Compact, Window: 10 * time.Minute, Notice: 7 * 24 * time.Hour, GroupSize: 32, Parity: 3, Order: catalog.DefaultOrder}
}

// Check refuses options that no vault can have.
func (o Options) Check() error {
	switch {
	case o.Scheme.Check() != nil:
		return fault.Usagef("%w", o.Scheme.Check())
	case o.GroupSize < 0 || o.GroupSize > math.MaxInt32:
		return fault.Usagef("the group size must be a number of versions, or 0 for never")
	case !(o.Parity >= 0 && o.Parity <= 100):
		return fault.Usagef("the parity must be from 0 to 100 percent")
	case o.Order < catalog.MinOrder || o.Order > catalog.MaxOrder:
		return fault.Usagef("the order must be from %d to %d", catalog.MinOrder, catalog.MaxOrder)
	case o.Lock < 0:
		return fault.Usagef("a lock can't be negative")
	case o.MaxSamples < 0 || o.MaxSamples > o.Scheme.MaxSamples():
		return fault.Usagef("the %s scheme allows at most %d samples a round", o.Scheme, o.Scheme.MaxSamples())
	}
	return nil
}

// Create makes a vault at config.ProviderURL, ignoring config.ID.
func Create(ctx context.Context, config Config, options Options) (_ *Vault, receipt anchor.Receipt, err error) {
	if err := options.Check(); err != nil {
		return nil, receipt, err
	}
	terms := anchor.Terms{
		Salt: replica.NewSalt(), Scheme: uint8(options.Scheme), Window: options.Window, MinInterval: options.MinInterval,
		MaxSamples: uint32(options.MaxSamples), MaxGap: options.MaxGap, Notice: options.Notice,
	}
	config.ID = anchor.VaultID(crypto.PubkeyToAddress(config.Secret.Account().PublicKey), terms.Salt)
	v, err := Open(config)
	if err == nil {
		err = v.owner.RequireOwner("create a vault")
	}
	if err != nil {
		return nil, receipt, err
	}
	n := noted{settings: settings{terms.Salt, uint32(options.GroupSize), options.Parity, options.Order}}
	if n.URL, err = api.NormalizeURL(config.ProviderURL); err != nil {
		return nil, receipt, err
	}
	if terms.Note, err = config.sealNote(terms.Salt, n); err != nil {
		return nil, receipt, err
	}
	if receipt, err = v.owner.Create(ctx, terms, options.Lock); err != nil {
		return nil, receipt, err
	}
	return v, receipt, nil
}

// Found is a vault of the owner's.
type Found struct {
	ID          common.Hash
	ProviderURL string
	Version     int
	Created     time.Time
	// Closed says that it has ended. Only a lock can have kept its data.
	Closed bool
	// Unused says that it has had no update. Version is only the last one's word.
	Unused bool
}

// Find lists the vaults of a secret that have not ended, from the chain alone, oldest first. Each
// comes once, under the id of its oldest replica that is not being closed.
func Find(ctx context.Context, secret Secret, chain *anchor.Client) ([]Found, error) {
	found, err := FindAll(ctx, Config{Secret: secret, Chain: chain})
	return slices.DeleteFunc(found, func(f Found) bool { return f.Closed }), err
}

// FindAll is Find for the Secret or the Writer of a config, and also lists the vaults that have ended, last.
func FindAll(ctx context.Context, config Config) ([]Found, error) {
	keys := config.keys()
	owned, unread, err := replica.Owned(ctx, config.Chain, keys.Owner())
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(owned, func(a, b anchor.Vault) int { return cmp.Compare(stageOfClosing(a), stageOfClosing(b)) })
	var found []Found
	families := map[family]int{}
	var unreadable error
	for _, onChain := range owned {
		n, err := openNote(keys, onChain.Terms)
		of := family{n.Family, note.KindOf(onChain.Terms) == note.InPlace}
		if at, known := families[of]; err == nil && known {
			found[at].Unused = found[at].Unused && onChain.Seq == 0
		} else if err == nil {
			families[of] = len(found)
			found = append(found, Found{onChain.ID, n.URL, int(onChain.Latest.Version), onChain.Created.Time, onChain.Closed, onChain.Seq == 0})
		} else if !onChain.Closed && config.Writer == nil {
			unreadable = errors.Join(unreadable, err)
		}
	}
	// An init that was cut short must not pass for the vault, only because its terms are younger.
	if at := slices.IndexFunc(unread, replica.Unread.HoldsData); at >= 0 && !slices.ContainsFunc(found, func(f Found) bool { return f.Version > 0 && !f.Closed }) {
		return nil, unread[at].Cause
	}
	if unreadable != nil && !slices.ContainsFunc(found, func(f Found) bool { return !f.Closed || f.Version > 0 }) {
		return nil, unreadable
	}
	return found, nil
}

// family is what the replicas of one vault share.
type family struct {
	salt    common.Hash
	inPlace bool
}

func stageOfClosing(v anchor.Vault) int {
	switch {
	case v.Closed:
		return 2
	case !v.ClosesAt.IsZero():
		return 1
	}
	return 0
}
