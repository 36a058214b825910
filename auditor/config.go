// Package auditor audits vaults on a schedule. It raises alerts, serves a dashboard, and can keep
// a journal from which a provider's losses are mended. It holds no key that decrypts.
package auditor

import (
	"context"
	"crypto/ecdsa"
	"net"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// Config says what to watch, and how. Chain, Key, Vaults and Schedule are required.
type Config struct {
	// Chain opens rounds, and Key signs requests to providers. Both are of one account:
	// the vaults' owner, or an auditor that the owner named.
	Chain  *anchor.Client
	Key    *ecdsa.PrivateKey
	Vaults []Vault
	// Discover, if set, is asked from time to time for vaults. Those that are new are watched too.
	Discover func(context.Context) ([]Vault, error)
	// Names, if set, is asked every few seconds what people call the vaults, for the dashboard, alerts and metrics. The name
	// under the zero id goes in alerts about no single vault. After an error, the names from before it stay.
	Names func() (map[common.Hash]string, error)
	// Schedule is in cron's notation, such as "30 2 * * *", "@daily" or "@every 6h".
	Schedule string
	// FullSchedule, if set, is when every block is proved. It needs each vault's Provider.
	FullSchedule string
	// Samples is by default audit.DefaultSamples. A vault whose terms allow fewer gets those.
	Samples uint32
	// Spot makes every round a spot check.
	Spot bool
	// ProviderCA names a file of PEM certificates to trust for providers, beside the system's.
	ProviderCA string

	// Listener, if set, serves the dashboard, its API, metrics and health routes. Run closes it.
	Listener net.Listener
	// Webhook and Webhooks are the URLs that alerts go to, each in the form that its service takes.
	Webhook  string
	Webhooks []string
	// Heartbeat, if set, is the URL of a monitor. It hears every HeartbeatInterval, by default
	// five minutes, that all is well, for as long as that is so.
	Heartbeat         string
	HeartbeatInterval time.Duration
	// Home, if set, is the folder in which undelivered alerts, and damage that the chain does not show yet, outlast a restart.
	Home string
	// Journal, if set, is the folder that keeps a copy of the vaults' ciphertext.
	Journal string
	// Mend repairs a damaged vault from the journal, unless Repair is set.
	Mend bool

	// Put, if set, is called on PutSchedule, which is by default Schedule.
	Put         func(context.Context) error
	PutSchedule string
	// Scans says that Put scans an in-place vault. Inspect must then tell how each scan has ended.
	Scans bool
	// LastPut, if set, is when those files were last stored. A put that has fallen due since is made up.
	LastPut time.Time
	// Prune, if set, is called on PruneSchedule, which is by default Schedule. It never runs alongside Put.
	Prune         func(context.Context) error
	PruneSchedule string
	// LastPrune, if set, is when it last succeeded. A prune that has fallen due since is made up.
	LastPrune time.Time
	// Inspect, if set, is asked after each put, update and round, and from time to time, for what else
	// speaks against each vault. The reasons under the zero id hold for all.
	Inspect func(context.Context) (map[common.Hash][]Reason, error)
	// Foreign are those of the Vaults to which Put, Prune and those shared reasons don't apply.
	Foreign []common.Hash
	// Repair, if set, is called when a vault is found damaged. It never runs alongside Put, Prune or itself.
	// If it succeeds a round follows, which is a full check unless the repair has recorded one.
	Repair func(ctx context.Context, vault [32]byte) error

	// Hold, if set, is called before each round and full check, and release when that has ended. It may wait, such
	// as while a vault's own tool is deleting objects.
	Hold func(context.Context) (release func(), err error)
	// OnRecord gets the record of each round that this auditor ran, and OnDeparture each finding of
	// the journal's monitor. Either may be called from several goroutines at once.
	OnRecord    func(anchor.Record)
	OnDeparture func(Departure)
	Log         zerolog.Logger
}

// Reason is something that a vault's owner should know. It is shown on the dashboard and raised as an alert.
type Reason = health.Reason

// Vault is a vault to watch. For rounds that the contract verifies, ID is enough.
type Vault struct {
	ID common.Hash
	// Provider is the provider's URL, which spot checks, algebraic vaults and the journal need.
	Provider string
	// AuditKey verifies an algebraic vault's proofs.
	AuditKey []byte
}
