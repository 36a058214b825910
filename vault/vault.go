package vault

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Errors to branch on with errors.Is.
var (
	// ErrIntegrity says that data did not verify, or that a round failed or was missed.
	ErrIntegrity = fault.ErrIntegrity
	// ErrPartial says that a version was stored without some files.
	ErrPartial = fault.ErrPartial
	// ErrRolledBack says that the chain has lost updates that this home saw anchored. Reanchor mends that.
	ErrRolledBack = replica.ErrRolledBack
	// ErrNotInVersion says that a version has no such name. It is an fs.ErrNotExist too, as a missing local file may be.
	ErrNotInVersion = errors.New("the version has no such name")
	// ErrInPlace is what an in-place vault gives for all that concerns its content, which is package inplace's
	// business. Its auditors, its end and its state on chain are handled here.
	ErrInPlace = errors.New("this is an in-place vault, which stores no files")
)

// Config names an owner and a vault.
type Config struct {
	// Home is a folder for caches, and for what was last seen anchored.
	Home   string
	Secret Secret
	// Writer, if set, is used in place of Secret.
	Writer *WriterKey
	// Chain must sign with Account.
	Chain *anchor.Client
	// ID is that of any of the vault's replicas.
	ID common.Hash
	// ProviderURL, if set, is where that replica's provider answers now.
	ProviderURL string
	// MovedReplicas does the same for any replica, by id.
	MovedReplicas map[common.Hash]string
	// ProviderCA names PEM certificates to trust beside the system's.
	ProviderCA string
	// Patience is how long a transfer may stand still. The default is 20 s.
	Patience time.Duration

	Log zerolog.Logger
	// Progress, if set, is told of each run of file bytes handled, and of the total where that is known.
	Progress func(bytes, total int64)
}

// observer is who hears of an operation's course.
type observer struct {
	log      zerolog.Logger
	progress func(bytes, total int64)
}

func newObserver(log zerolog.Logger, progress func(bytes, total int64)) *observer {
	if progress == nil {
		progress = func(int64, int64) {}
	}
	return &observer{log, progress}
}

// Vault is an owner's handle on a vault and its replicas. Each method starts from the chain's
// present state. It is safe for concurrent use, also by other processes and on other machines.
type Vault struct {
	*observer
	config Config
	owner  *replica.Owner
	// asOf is zero unless the handle reads an earlier state.
	asOf   Moment
	limits limits
}

// Open makes no request: a vault that does not exist shows when it is used.
func Open(config Config) (*Vault, error) {
	if config.Home == "" || config.Chain == nil {
		return nil, errors.New("a vault needs a home and a chain")
	}
	if account := crypto.PubkeyToAddress(config.Account().PublicKey); config.Chain.Address() != account {
		return nil, fmt.Errorf("the chain's client signs as %s, not as the owner or writer %s", config.Chain.Address(), account)
	}
	urls := map[common.Hash]string{}
	maps.Copy(urls, config.MovedReplicas)
	urls[config.ID] = cmp.Or(urls[config.ID], config.ProviderURL)
	v := &Vault{observer: newObserver(config.Log, config.Progress), config: config, limits: defaultLimits}
	v.owner = replica.NewOwner(replica.Config{
		Home: config.Home, Keys: config.keys(), Chain: config.Chain, Format: note.Format{Keys: config.keys()},
		NewVetter: func() replica.Vetter { return newVetter(v) },
		ID:        config.ID, URLs: urls, ProviderCA: config.ProviderCA, Patience: config.Patience, Log: config.Log,
	})
	return v, nil
}

// ID is the id that the vault was opened or created with.
func (v *Vault) ID() common.Hash { return v.config.ID }

// Chain is the client that the vault was opened with.
func (v *Vault) Chain() *anchor.Client { return v.config.Chain }

// Close drops idle connections to the providers. It does not end the vault: see End.
func (v *Vault) Close() { v.owner.Clients.Close() }

// Traffic counts the bytes sent to and received from providers since Open.
func (v *Vault) Traffic() (sent, received int64) { return v.owner.Clients.Traffic() }

// Result describes the version that a change led to.
type Result struct {
	Version int
	// Root is the catalog root on chain.
	Root common.Hash
	// Changed is false if there was nothing to do. Then no transaction was sent, and Tx and Gas are zero.
	Changed bool
	Tx      common.Hash
	Gas     uint64
	Time    time.Time

	// Files and Bytes count what the call was about, and ReadFiles the local files that it had to read.
	Files, ReadFiles int
	Bytes            int64
	// These count regular files against the version before. A file is changed if its content is.
	AddedFiles, ChangedFiles, RemovedFiles int
	// Suspect says that a put may have replaced good data by mistake, as its Warnings tell.
	// Prune then holds the version Before it for 30 days.
	Suspect  bool
	Before   int
	Warnings []Warning
	// WholeUploads were sent in full, however little had changed.
	WholeUploads []WholeUpload
	// These are where OneFileSystem and ExcludeCaches left something out.
	SkippedMounts, SkippedCaches []string
	// Uploaded and Downloaded count the bytes that crossed the connections to providers.
	Uploaded, Downloaded int64

	Problems []Problem
	// Behind lists the providers whose replica missed the change, and will catch up with the next.
	Behind []string
}
