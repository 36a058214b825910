package main

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/internal/operator"
	"github.com/holdfast-audit/holdfast/provider"
)

// providerOverhead is what a provider's caches, proofs and garbage may take beside --memory.
const providerOverhead = 160 << 20

type providerOptions struct {
	config            provider.Config
	files             operator.Files
	store, listen     string
	sources, writable []string
	s3                s3Options
	deals             offerOptions
	finalDepth        uint64
	newStore          bool
}

func newProviderCommand(chain *connector, stdin io.Reader, out *output) *cobra.Command {
	o := &providerOptions{files: operator.Files{GasBudget: provider.Unlimited}}
	cmd := &cobra.Command{
		Use:   "provider",
		Short: "Store owners' data and answer their audits",
		Long: `Store owners' packs in a folder or an S3 bucket, countersign their updates, and answer rounds on chain.

The provider's account signs and pays for every answer, and vaults are bound to it: back up its key.
Beyond loopback only the owners in --tenants are admitted. Each line of that file is an address and
a quota, such as 500GiB or unlimited, and may end with a gas budget, such as gas=50M. It is read
again when it changes, as are the TLS files. A round that would exceed its owner's budget is missed.

--source offers a folder or a bucket that another tool keeps, to be audited where it is. It is only read, unless
--source-writable names it. A tenant may use the sources that its line names, as source=NAME.

With --price and --stake it offers deals, which owners take with holdfast deal start. It then opens and proves a round
in each period by itself, and holdfast deal withdraw takes out its earnings. It keeps to the deals that have started,
whatever its flags say later. Amounts are as 0.01ether or 5gwei, or with --token in whole tokens.

One store serves every contract that --contract names, so that owners can move their vaults between them.
An owner's lock makes the provider keep dropped data, within the owner's quota, for up to --max-lock.

A provider that has had data does not start on an empty store, which may be a disk that is not mounted.
If the data is lost for good, run it once with --new-store.

S3 credentials come from --s3-credentials, or else AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.
Several providers with the same account and settings may share a bucket, if its server has conditional writes.`,
		Example: `  holdfast provider --rpc http://127.0.0.1:8545 --contract 0x... --store ./store
  holdfast provider --rpc ... --contract ... --source repo=/srv/restic-repo --tenants tenants.txt
  holdfast provider --rpc ... --contract ... --price 0.001ether --stake 0.1ether --least-price 0.0005ether
  holdfast provider --rpc wss://node.example.org --contract 0x... --store s3://vaults/holdfast \
    --listen 0.0.0.0:8700 --tenants tenants.txt --tls-cert cert.pem --tls-key key.pem`,
		Args: refuseArguments,
		RunE: func(cmd *cobra.Command, _ []string) error { return runProvider(cmd.Context(), chain, out, o) },
	}
	cmd.AddCommand(newProviderCloseCommand(chain, stdin, out))
	addProviderChainFlags(cmd)
	addAccountFlag(cmd)
	flags, limits := cmd.Flags(), &o.config.Limits
	flags.StringVar(&o.store, "store", "", "`folder`, or s3://bucket/prefix, that holds the data (default: store in the home)")
	flags.BoolVar(&o.newStore, "new-store", false, "accept --store as this provider's although it lacks the data, and exit")
	flags.StringVar(&o.listen, "listen", "127.0.0.1:8700", "`address` to serve on; port 0 picks a free one")
	flags.StringVar(&o.files.Tenants, "tenants", "", "`file` of the owners to admit, with their quotas")
	flags.Var(parsedValue[int64]{&o.files.GasBudget, "gas", operator.ParseGas, formatGas}, "gas-budget", "most `gas` a day for answering each owner's rounds, such as 50M")
	flags.StringVar(&o.files.TLSCert, "tls-cert", "", "PEM `file` of the certificate chain to serve HTTPS with")
	flags.StringVar(&o.files.TLSKey, "tls-key", "", "PEM `file` of that certificate's key")
	flags.StringArrayVar(&o.sources, "source", nil, "`NAME=DIR` or NAME=s3://bucket/prefix to offer for audits in place; may be repeated")
	flags.StringArrayVar(&o.writable, "source-writable", nil, "`name` of a source that its owner's repair may write to; may be repeated")
	o.s3.addFlags(cmd)
	o.deals.addFlags(cmd)
	flags.Uint64Var(&o.finalDepth, "final-depth", 0, "count a chain block as final this many `blocks` below the head (default: as the node says)")
	flags.IntVar(&limits.MaxSamples, "max-samples", 0, "refuse terms with more `samples` a round (default: the contract's limit)")
	flags.IntVar(&limits.RequestsPerSecond, "rate", 2000, "most `requests` a second from one account on one host")
	durationFlag(cmd, &limits.MinWindow, "min-window", 0, "refuse terms with a shorter window (default: 1m, or 1s on a dev chain)")
	durationFlag(cmd, &limits.MinInterval, "min-interval", 0, "refuse terms that allow rounds more often than this (default: 10m, or no limit on a dev chain)")
	durationFlag(cmd, &limits.MaxNotice, "max-notice", 366*day, "refuse terms with a longer notice to close")
	durationFlag(cmd, &limits.MaxLock, "max-lock", 366*day, "refuse a longer lock; 0 takes none")
	durationFlag(cmd, &limits.MaxPeriod, "max-period", 31*day, "refuse a deal with a longer period")
	flags.IntVar(&limits.MaxDeals, "max-deals", 16, "most `deals` that one owner may have running, each with a stake")
	durationFlag(cmd, &o.config.Grace, "grace", day, "keep an upload that no update commits for this long")
	sizeFlag(cmd, &o.config.Memory, "memory", 176<<20, "memory for the requests under way; more lets more uploads run at once")
	markPathSettings(cmd, "tenants", "tls-cert", "tls-key")
	markSettings(cmd, "max-lock", "max-period", "max-deals", "store", "listen", "source", "source-writable", "final-depth",
		"max-samples", "rate", "min-window", "min-interval", "max-notice", "grace", "memory", "gas-budget")
	return cmd
}

func runProvider(ctx context.Context, chain *connector, out *output, o *providerOptions) error {
	if err := chain.prepare(); err != nil {
		return err
	}
	store, err := providerStore(chain.settings, o)
	if err != nil {
		return err
	}
	if o.newStore {
		return formatStore(ctx, &chain.settings.home.Keys, out, store)
	}
	config := o.config
	config.Log, config.Limits.MaxLock = out.log, cmp.Or(config.Limits.MaxLock, provider.NoLock)
	if (o.files.TLSCert == "") != (o.files.TLSKey == "") {
		return fault.Usagef("--tls-cert and --tls-key go together")
	}
	if err := o.deals.check(); err != nil {
		return err
	}
	if config.Sources, err = providerSources(chain.settings, o, store); err != nil {
		return err
	}
	if err := o.files.Load(&config); err != nil {
		return err
	}
	if config.Listener, err = listen(ctx, o.listen); err != nil {
		return err
	}
	defer func() { _ = config.Listener.Close() }() // for the failures before the provider has it
	if config.Chain, config.OtherContracts, err = dialAsProvider(ctx, chain, o.finalDepth); err != nil {
		return err
	}
	if config.Offer, err = o.deals.offer(ctx, out, config.Chain, config.OtherContracts); err != nil {
		return err
	}
	for name, source := range config.Sources {
		if _, err := os.Stat(source.Location); err != nil && !isBucket(source.Location) {
			out.log.Warn().Err(err).Msgf("source %s is away, and its rounds are missed until it is back", name)
		}
	}
	server, err := store.Serve(ctx, chain.settings.home.Dir, config)
	if err != nil {
		return err
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		defer debug.SetMemoryLimit(debug.SetMemoryLimit(config.Memory + providerOverhead))
	}
	scheme, _, _ := strings.Cut(server.URL(), ":")
	out.log.Info().Stringer("account", config.Chain.Address()).Msg("serving")
	out.ready("The provider", listenerURL(scheme, config.Listener), map[string]any{"address": config.Chain.Address().Hex()})
	err = o.files.Follow(ctx, server, out.log)
	return errors.Join(err, server.Close())
}

// dialAsProvider connects to the first contract, and lists the others.
func dialAsProvider(ctx context.Context, chain *connector, finalDepth uint64) (_ *anchor.Client, others []common.Address, _ error) {
	config, err := chain.nodeConfig()
	if err != nil {
		return nil, nil, err
	}
	contracts, err := chain.contracts()
	if err != nil {
		return nil, nil, err
	}
	config.Contract, config.FinalDepth = contracts[0], finalDepth
	if config.Key, err = chain.settings.home.Keys.Account(); err != nil {
		return nil, nil, err
	}
	client, err := chain.dialWith(ctx, config)
	if err != nil {
		return nil, nil, err
	}
	// An account that is empty can still serve reads, and answers rounds once it has been filled.
	if err := client.Fund(ctx); errors.Is(err, anchor.ErrNoFunds) {
		chain.log.Error().Err(err).Msg("no round can be answered until the provider's account has ether")
	} else if err != nil {
		return nil, nil, err
	}
	return client, contracts[1:], nil
}

// providerStore reads --store.
func providerStore(s *settings, o *providerOptions) (store operator.Store, err error) {
	if store.Location, err = parseLocation(s, "store", cmp.Or(strings.TrimSpace(o.store), s.home.StorePath())); err != nil || !isBucket(store.Location) {
		return store, err
	}
	config, err := o.s3.complete(s)
	store.S3 = &config
	return store, err
}

// providerSources reads --source and --source-writable.
func providerSources(s *settings, o *providerOptions, store operator.Store) (map[string]provider.Source, error) {
	sources := map[string]provider.Source{}
	for _, pair := range o.sources {
		name, typed, _ := strings.Cut(pair, "=")
		if name, typed = strings.TrimSpace(name), strings.TrimSpace(typed); typed == "" {
			return nil, fault.Usagef("--source is NAME=DIR or NAME=s3://bucket/prefix, not %q", pair)
		} else if _, twice := sources[name]; twice {
			return nil, fault.Usagef("source %s is given twice", name)
		}
		var source provider.Source
		var err error
		if source.Location, err = parseLocation(s, "source", home.ExpandTilde(typed, s.getenv)); err == nil && isBucket(source.Location) {
			source.S3, err = o.s3.complete(s)
		}
		err = cmp.Or(operator.CheckSourceName(name), err,
			operator.CheckApart(source.Location, "store", store.Location), operator.CheckApart(source.Location, "home", s.home.Dir))
		if sources[name] = source; err != nil {
			return nil, err
		}
	}
	for _, name := range o.writable {
		source, offered := sources[strings.TrimSpace(name)]
		if source.Writable = true; !offered {
			return nil, fault.Usagef("--source-writable names %q, which no --source offers", name)
		}
		sources[strings.TrimSpace(name)] = source
	}
	return sources, nil
}

// formatStore exits instead of serving, so that --new-store can't stay in a service's command line.
func formatStore(ctx context.Context, keys *home.Keys, out *output, store operator.Store) error {
	key, err := existingAccountKey(keys)
	if err != nil {
		return err
	}
	account := crypto.PubkeyToAddress(key.PublicKey)
	if err := store.Format(out.log.WithContext(ctx), account); err != nil {
		return err
	}
	out.emit(map[string]any{"store": store.Location, "address": account.Hex()},
		"%s is now the store of provider %s.\nStart it without --new-store. It concedes the rounds on what it lacks, until owners run `holdfast repair`.",
		display.Name(store.Location), account)
	return nil
}

// existingAccountKey makes no key, since a new account has neither vaults nor a store.
func existingAccountKey(keys *home.Keys) (*ecdsa.PrivateKey, error) {
	if keys.AccountFile == "" && !keys.HasAccount() {
		return nil, fault.Usagef("there is no provider's key at %s: give its --home or --account-key", keys.AccountPath())
	}
	return keys.Account()
}
