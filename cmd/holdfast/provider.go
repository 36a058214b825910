package main

import (
	"context"
	"errors"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// providerOverhead is what a provider's caches, proofs and garbage may take beside --memory.
const providerOverhead = 160 << 20

type providerOptions struct {
	config            provider.Config
	store, listen     string
	tenants           string
	tlsCert, tlsKey   string
	s3                blob.S3Config
	s3CredentialsFile string
	finalDepth        uint64
	gasBudget         int64
	newStore          bool
}

func init() { register(groupServe, newProviderCommand) }

func newProviderCommand(a *app) *cobra.Command {
	o := providerOptions{gasBudget: provider.Unlimited}
	cmd := &cobra.Command{
		Use:   "provider",
		Short: "Store owners' data and answer their audits",
		Long: `Store owners' packs in a folder or an S3 bucket, countersign their updates, and answer rounds on chain.

The provider's account signs and pays for every answer, and vaults are bound to it: back up its key.
Beyond loopback only the owners in --tenants are admitted. Each line of that file is an address and
a quota, such as 500GiB or unlimited, and may end with a gas budget, such as gas=50M. It is read
again when it changes, as are the TLS files. A round that its owner's budget has no room for is missed.

A provider that has had data does not start on an empty store, which may be a disk that is not mounted.
If the data is lost for good, run it once with --new-store.

S3 credentials come from --s3-credentials, or else AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.
Several providers with the same account and settings may share a bucket.`,
		Example: `  holdfast provider --rpc http://127.0.0.1:8545 --contract 0x... --store ./store
  holdfast provider --rpc wss://node.example.org --contract 0x... --store s3://vaults/holdfast \
    --listen 0.0.0.0:8700 --tenants tenants.txt --tls-cert cert.pem --tls-key key.pem`,
		Args: refuseArguments,
		RunE: func(cmd *cobra.Command, _ []string) error { return a.runProvider(cmd.Context(), o) },
	}
	cmd.AddCommand(newProviderCloseCommand(a))
	addChainFlags(cmd)
	addAccountFlag(cmd)
	flags, limits := cmd.Flags(), &o.config.Limits
	flags.StringVar(&o.store, "store", "", "`folder`, or s3://bucket/prefix, that holds the data (default: store in the home)")
	flags.BoolVar(&o.newStore, "new-store", false, "accept --store as this provider's although it lacks the data, and exit")
	flags.StringVar(&o.listen, "listen", "127.0.0.1:8700", "`address` to serve on; port 0 picks a free one")
	flags.StringVar(&o.tenants, "tenants", "", "`file` of the owners to admit, with their quotas")
	flags.Var((*gasValue)(&o.gasBudget), "gas-budget", "most `gas` a day for answering each owner's rounds, such as 50M")
	flags.StringVar(&o.tlsCert, "tls-cert", "", "PEM `file` of the certificate chain to serve HTTPS with")
	flags.StringVar(&o.tlsKey, "tls-key", "", "PEM `file` of that certificate's key")
	flags.StringVar(&o.s3.Endpoint, "s3-endpoint", "", "`URL` of the S3 server (default: AWS_ENDPOINT_URL, or else AWS)")
	flags.StringVar(&o.s3.Region, "s3-region", "", "the bucket's `region` (default: AWS_REGION, or else ask the server)")
	flags.StringVar(&o.s3CredentialsFile, "s3-credentials", "", "`file` in the form of ~/.aws/credentials; AWS_PROFILE picks the profile")
	flags.BoolVar(&o.s3.InstanceRole, "s3-instance-role", false, "take S3 credentials from this machine's metadata service")
	flags.Uint64Var(&o.finalDepth, "final-depth", 0, "count a chain block as final this many `blocks` below the head (default: as the node says)")
	flags.IntVar(&limits.MaxSamples, "max-samples", 0, "refuse terms with more `samples` a round (default: the contract's limit)")
	flags.IntVar(&limits.RequestsPerSecond, "rate", 2000, "most `requests` a second from one account")
	durationFlag(cmd, &limits.MinWindow, "min-window", 0, "refuse terms with a shorter window (default: 1m, or 1s on a dev chain)")
	durationFlag(cmd, &limits.MinInterval, "min-interval", 0, "refuse terms that allow rounds more often than this (default: 10m, or no limit on a dev chain)")
	durationFlag(cmd, &limits.MaxNotice, "max-notice", 366*day, "refuse terms with a longer notice to close")
	durationFlag(cmd, &o.config.Grace, "grace", day, "keep an upload that no update commits for this long")
	sizeFlag(cmd, &o.config.Memory, "memory", 176<<20, "memory for the requests under way; more lets more uploads run at once")
	markPathSettings(cmd, "tenants", "tls-cert", "tls-key", "s3-credentials")
	markSettings(cmd, "store", "listen", "s3-endpoint", "s3-region", "s3-instance-role", "final-depth",
		"max-samples", "rate", "min-window", "min-interval", "max-notice", "grace", "memory", "gas-budget")
	return cmd
}

func (a *app) runProvider(ctx context.Context, o providerOptions) error {
	store, err := locateProviderStore(a, o)
	if err != nil {
		return err
	}
	if o.newStore {
		return formatProviderStore(ctx, a, store)
	}
	config := o.config
	config.Log = a.log
	files, err := readProviderFiles(o, &config)
	if err != nil {
		return err
	}
	if config.Listener, err = listen(ctx, o.listen); err != nil {
		return err
	}
	defer func() { _ = config.Listener.Close() }() // for the failures before the provider has it
	if config.Chain, err = a.dialProviderChain(ctx, o.finalDepth); err != nil {
		return err
	}
	server, err := store.start(ctx, a.home, config)
	if err != nil {
		return err
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		defer debug.SetMemoryLimit(debug.SetMemoryLimit(config.Memory + providerOverhead))
	}
	scheme, _, _ := strings.Cut(server.URL(), ":")
	a.log.Info().Stringer("account", config.Chain.Address()).Msg("serving")
	a.ready("The provider", listenerURL(scheme, config.Listener), map[string]any{"address": config.Chain.Address().Hex()})
	err = files.watch(ctx, server, a.log)
	return errors.Join(err, server.Close())
}

func (a *app) dialProviderChain(ctx context.Context, finalDepth uint64) (*anchor.Client, error) {
	config, err := a.chainConfig(nil)
	if err != nil {
		return nil, err
	}
	config.FinalDepth = finalDepth
	if config.Key, err = a.accountKey(); err != nil {
		return nil, err
	}
	client, err := anchor.Dial(ctx, config)
	if err != nil {
		return nil, err
	}
	a.onExit(func() error { client.Close(); return nil })
	// An account that is empty can still serve reads, and answers rounds once it has been filled.
	if err := client.Fund(ctx); errors.Is(err, anchor.ErrNoFunds) {
		a.log.Error().Err(err).Msg("no round can be answered until the provider's account has ether")
	} else if err != nil {
		return nil, err
	}
	return client, nil
}
