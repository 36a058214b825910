package provider

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Config describes a provider. Chain, Store and Listener are required.
type Config struct {
	// Chain has the provider's account as its key.
	Chain *anchor.Client
	// OtherContracts are served beside Chain's, on the same chain and from the same store.
	OtherContracts []common.Address
	// Store and Listener are the provider's from the call to Start on: it closes them.
	Store    blob.Store
	Listener net.Listener
	// HadStore makes Start refuse an empty store, with blob.ErrAway; see Format. Without it Start does so
	// only if the account has vaults on chain, and the store does not say blob.ErrDeleted.
	HadStore bool
	// TLS, if set, makes the provider speak HTTPS.
	TLS *tls.Config
	// Tenants lists the owners who may store data, with their quotas in bytes.
	// Nil admits anyone, which is allowed on loopback only.
	Tenants map[common.Address]int64
	// GasBudgets, unless nil, bound what answering each owner's rounds may cost.
	GasBudgets *GasBudgets
	Limits     Limits
	// Offer, unless nil, lets owners start deals. Those that have started are kept to in any case.
	Offer *Offer
	// Sources are those that owners may audit in place, by name.
	Sources map[string]Source
	// SourceOwners lists who may use each source. If it and Tenants are both nil, anyone may use any.
	SourceOwners map[string][]common.Address

	// Grace is how long an upload that no update commits is kept. The default is 24 hours.
	Grace time.Duration
	// CollectEvery is how soon after an update the provider frees what it dropped. The default is 2 s.
	CollectEvery time.Duration
	// LeaseTerm is how long the work of a dead process waits for another on the same bucket, and its
	// rounds wait three times as long. All must use the same. The default is 10 s.
	LeaseTerm time.Duration
	// Patience is how long a client may take over its headers, or over each 256 KiB. The default is 30 s.
	Patience time.Duration
	// Memory is how many bytes all requests together may hold. The default is 176 MiB.
	Memory int64

	Log zerolog.Logger
}

// Unlimited is a quota or a gas budget that sets no bound.
const Unlimited int64 = tenant.Unlimited

// NoLock is the Limits.MaxLock of a provider that takes no lock.
const NoLock time.Duration = -1

// GasBudgets bound the gas that the answers to each owner's rounds may take in a day, from midnight
// UTC. A round that does not fit waits for the next day or a larger budget, and otherwise is missed.
type GasBudgets struct {
	// Default is for the owners not in ByOwner. Any budget may be Unlimited.
	Default int64
	ByOwner map[common.Address]int64
}

// Limits bound the terms that a provider signs, and its callers. Zero means the default.
type Limits struct {
	// MinWindow is the shortest time to answer a round: a minute, or a second on a dev chain.
	MinWindow time.Duration
	// MinInterval is the least that terms must put between rounds, whose answers cost gas:
	// ten minutes, or none on a dev chain.
	MinInterval time.Duration
	// MaxSamples is the most samples in a round: as many as the contract allows.
	MaxSamples int
	// MaxNotice is the longest that a closed vault may have to be kept: 366 days.
	MaxNotice time.Duration
	// MaxLock is the longest lock: 366 days. With NoLock none is taken. A lock that is in force outlasts a lower limit.
	MaxLock time.Duration
	// MaxPeriod is the longest period of a deal: 31 days. MaxDeals is how many each owner may have running: 16.
	MaxPeriod time.Duration
	MaxDeals  int
	// RequestsPerSecond is for each account on one host: 2,000.
	RequestsPerSecond int
}

func (c Config) withDefaults() (Config, error) {
	if c.Chain == nil || c.Store == nil || c.Listener == nil || c.Chain.Address() == (common.Address{}) {
		return c, errors.New("a provider needs a chain client with a key, a store and a listener")
	}
	if address, ok := c.Listener.Addr().(*net.TCPAddr); ok && !address.IP.IsLoopback() && c.Tenants == nil {
		return c, fault.Usagef("a provider that listens on %s, beyond loopback, needs a list of the owners it admits: %w", address, fault.ListTenants)
	}
	if err := c.Offer.validate(); err != nil {
		return c, err
	}
	l := &c.Limits
	if min(c.Grace, c.CollectEvery, c.LeaseTerm, c.Patience, l.MinWindow, l.MinInterval, l.MaxNotice, l.MaxPeriod) < 0 ||
		min(l.MaxSamples, l.RequestsPerSecond, l.MaxDeals) < 0 || c.Memory < 0 || l.MaxLock < NoLock {
		return c, fault.Usagef("a provider's limits and periods can't be negative")
	}
	c.Grace = cmp.Or(c.Grace, 24*time.Hour)
	c.CollectEvery = cmp.Or(c.CollectEvery, 2*time.Second)
	c.LeaseTerm = cmp.Or(c.LeaseTerm, 10*time.Second)
	c.Patience = cmp.Or(c.Patience, 30*time.Second)
	c.Memory = cmp.Or(c.Memory, 176<<20)
	if c.Chain.Dev() {
		l.MinWindow = cmp.Or(l.MinWindow, time.Second)
	} else {
		l.MinWindow = cmp.Or(l.MinWindow, time.Minute)
		l.MinInterval = cmp.Or(l.MinInterval, 10*time.Minute)
	}
	l.MaxSamples = cmp.Or(l.MaxSamples, audit.Compact.MaxSamples())
	l.MaxNotice = cmp.Or(l.MaxNotice, 366*24*time.Hour)
	l.MaxLock = max(cmp.Or(l.MaxLock, 366*24*time.Hour), 0)
	l.MaxPeriod, l.MaxDeals = cmp.Or(l.MaxPeriod, 31*24*time.Hour), cmp.Or(l.MaxDeals, 16)
	l.RequestsPerSecond = cmp.Or(l.RequestsPerSecond, 2000)
	return c, nil
}

// clients has one for each contract. The first is for the requests that name none: the first of version 1, if there is one,
// since an owner of the first release names none and knows no other.
func (c Config) clients(ctx context.Context) ([]*anchor.Client, error) {
	clients := []*anchor.Client{c.Chain}
	for _, contract := range c.OtherContracts {
		if slices.ContainsFunc(clients, func(known *anchor.Client) bool { return known.Domain().Contract == contract }) {
			return nil, fault.Usagef("contract %s is given twice", contract)
		}
		client, err := c.Chain.At(ctx, contract)
		if err != nil {
			return nil, err
		}
		clients = append(clients, client)
	}
	if i := slices.IndexFunc(clients, func(client *anchor.Client) bool { return client.Version() == 1 }); i > 0 {
		return slices.Concat(clients[i:i+1], clients[:i], clients[i+1:]), nil
	}
	return clients, nil
}

// admit refuses terms that the provider could not honour.
func (l Limits) admit(terms anchor.Terms) error {
	switch most := min(l.MaxSamples, audit.Scheme(terms.Scheme).MaxSamples()); {
	case terms.Window < l.MinWindow:
		return fmt.Errorf("it needs a window of at least %s, not %s", l.MinWindow, terms.Window)
	case terms.MinInterval < l.MinInterval:
		return fmt.Errorf("it needs at least %s between rounds, not %s", l.MinInterval, terms.MinInterval)
	case int64(terms.MaxSamples) > int64(most):
		return fmt.Errorf("it proves at most %d samples a round, not %d", most, terms.MaxSamples)
	case terms.Notice > l.MaxNotice:
		return fmt.Errorf("it accepts a notice of at most %s, not %s", l.MaxNotice, terms.Notice)
	}
	return nil
}
