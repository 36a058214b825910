package main

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/archive"
	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/internal/local"
	"github.com/holdfast-audit/holdfast/internal/operator"
	"github.com/holdfast-audit/holdfast/internal/secret"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// connector reaches the chain that the settings name, and finds vaults there.
type connector struct {
	settings *settings
	life     *lifetime
	log      *zerolog.Logger
	// prepare is useLocalServices, run once. It changes flags, so read them after it.
	prepare func() error
	// localProvider is the URL of the provider in a home made by `up`.
	localProvider string
}

// useLocalServices gives any command in a home made by `up` that home's chain and provider.
func (c *connector) useLocalServices() error {
	if c.settings.sources["rpc"] != fromDefault || c.settings.cmd.Name() == "up" {
		return nil
	}
	if services, err := local.Read(c.settings.home.Dir); err != nil || services.RPC == "" {
		return err
	}
	_, err := c.joinLocalServices(c.settings.cmd.Context())
	return err
}

// joinLocalServices points the command to the home's services, which then run until it ends.
func (c *connector) joinLocalServices(ctx context.Context) (*local.Guest, error) {
	s := c.settings
	guest, err := local.Join(ctx, local.Config{
		Home: s.home.Dir, Passphrase: s.home.Keys.Passphrase, Log: *c.log, Lost: c.life.stop,
		CompleteS3: func(config blob.S3Config, file string) (blob.S3Config, error) {
			return operator.CompleteS3(config, file, s.getenv)
		},
	})
	if err != nil {
		return nil, err
	}
	c.life.onExit(guest.Leave)
	services := guest.Services
	err = s.override("rpc", services.RPC)
	if saved, _, _ := s.lookUp("vault"); len(saved) == 0 || vaultid.Begins(services.Vault, saved[0]) {
		c.localProvider = services.Provider
	}
	if s.sources["contract"] == fromDefault {
		err = errors.Join(err, s.override("contract", services.Contract.Hex()))
	}
	return guest, err
}

// useDeployment fills in the chain's settings from the home's deployment, unless a contract is set.
func (c *connector) useDeployment() error {
	s := c.settings
	if flag := s.cmd.Flags().Lookup("contract"); flag == nil || flag.Changed {
		return nil
	}
	d, err := s.home.Deployment()
	if err != nil || d == (home.Deployment{}) {
		return err
	}
	for name, value := range d.Settings() {
		if flag := s.cmd.Flags().Lookup(name); flag != nil && !flag.Changed {
			s.sources[name] = fromConfig
			err = errors.Join(err, s.override(name, value))
		}
	}
	return err
}

// nodeConfig reads the settings of the node and the fees.
func (c *connector) nodeConfig() (anchor.Config, error) {
	cfg, s := anchor.Config{Log: *c.log}, c.settings
	err := c.prepare()
	if err != nil {
		return cfg, err
	}
	if err := c.useDeployment(); err != nil {
		return cfg, err
	}
	if cfg.RPC, err = s.required("rpc", "start with `holdfast up`, which runs a chain of its own"); err != nil {
		return cfg, err
	}
	if cfg.ChainID, err = s.number("chain-id"); err != nil {
		return cfg, err
	}
	if cfg.Confirmations, err = s.number("confirmations"); err != nil {
		return cfg, err
	}
	fee, err := s.get("max-fee")
	if err == nil && fee != "" {
		cfg.MaxFee, err = parseGwei(fee)
	}
	return cfg, err
}

// contracts reads --contract, which only a provider's commands take a list for.
func (c *connector) contracts() (contracts []common.Address, _ error) {
	list, err := c.settings.required("contract", "create one with `holdfast deploy`")
	if err != nil {
		return nil, err
	}
	texts := []string{list}
	if flag := c.settings.cmd.Flags().Lookup("contract"); flag != nil && flag.Value.Type() == "stringSlice" {
		texts = strings.Split(list, ",")
	}
	for _, text := range texts {
		contract, err := anchor.ParseAddress(strings.TrimSpace(text))
		if err != nil {
			return nil, err
		}
		contracts = append(contracts, contract)
	}
	return contracts, nil
}

// config is nodeConfig with the first contract.
func (c *connector) config() (anchor.Config, error) {
	cfg, err := c.nodeConfig()
	if err != nil {
		return cfg, err
	}
	contracts, err := c.contracts()
	if err == nil {
		cfg.Contract = contracts[0]
	}
	return cfg, err
}

// dial connects as the settings say, until the command ends. With a nil key it only reads.
func (c *connector) dial(ctx context.Context, key *ecdsa.PrivateKey) (*anchor.Client, error) {
	cfg, err := c.config()
	if err != nil {
		return nil, err
	}
	cfg.Key = key
	client, err := c.dialWith(ctx, cfg)
	// Someone who only reads a public record gets no home made for that.
	if h := &c.settings.home; err == nil && (h.Keys.HasOwner() || h.Keys.HasAccount()) {
		client = client.WithArchive(archive.In(h.Dir))
	}
	return client, err
}

// dialAll is dial for each of a provider's contracts.
func (c *connector) dialAll(ctx context.Context, key *ecdsa.PrivateKey) (clients []*anchor.Client, _ error) {
	first, err := c.dial(ctx, key)
	if err != nil {
		return nil, err
	}
	contracts, _ := c.contracts() // The dial has read them.
	for _, contract := range contracts {
		client, err := first.At(ctx, contract)
		if err != nil {
			return nil, err
		}
		clients = append(clients, client)
	}
	return clients, nil
}

func (c *connector) dialWith(ctx context.Context, cfg anchor.Config) (*anchor.Client, error) {
	client, err := anchor.Dial(ctx, cfg)
	if err == nil {
		c.life.onExit(func() error { client.Close(); return nil })
	}
	return client, err
}

// toSave are the settings by which a home finds the client's contract again. They leave out the address of the
// home's own chain, which may change.
func (c *connector) toSave(client *anchor.Client) map[string]string {
	d := home.Deployment{ChainID: client.Domain().ChainID, Contract: client.Domain().Contract}
	if c.settings.sources["rpc"] != fromDefault {
		d.RPC = c.settings.optional("rpc")
	}
	return d.Settings()
}

// vaultID is that of the vault that the settings name.
func (c *connector) vaultID() (common.Hash, error) {
	text, err := c.settings.required("vault", "run this in a home made by `holdfast init`")
	if err != nil {
		return common.Hash{}, err
	}
	return c.findVault(text)
}

// readVault reads that vault with no key.
func (c *connector) readVault(ctx context.Context) (client *anchor.Client, v anchor.Vault, err error) {
	if err := c.prepare(); err != nil {
		return nil, v, err
	}
	id, err := c.vaultID()
	if err != nil {
		return nil, v, err
	}
	if client, err = c.dial(ctx, nil); err == nil {
		v, err = client.Vault(ctx, id)
	}
	return client, v, err
}

// findVault reads a vault's id, or its start. It looks among the granted ids and the home's, then among the
// owner's vaults on chain, and last among all of the contract's.
func (c *connector) findVault(text string, granted ...common.Hash) (common.Hash, error) {
	ctx := c.settings.cmd.Context()
	dial := sync.OnceValues(func() (*anchor.Client, error) { return c.dial(ctx, nil) })
	ofHome := func() ([]common.Hash, error) { return append(c.settings.home.Vaults(), granted...), nil }
	ofOwner := func() ([]common.Hash, error) {
		master, writer, err := c.settings.home.Keys.Owner()
		if err != nil {
			return nil, nil //nolint:nilerr // A command that needs the key says so itself.
		}
		chain, err := dial()
		if err != nil {
			return nil, err
		}
		return chain.OwnedBy(ctx, secret.KeysOf(master, writer).Owner())
	}
	searched := false
	ofAnyone := func() ([]common.Hash, error) {
		chain, err := dial()
		if err != nil {
			return nil, err
		}
		ids, err := chain.Vaults(ctx)
		if searched = true; err != nil {
			return nil, fmt.Errorf("give the vault's whole id, since this node can't find it by its start: %w", err)
		}
		return ids, nil
	}
	id, err := vaultid.Find(text, ofHome, ofOwner, ofAnyone)
	if err == nil && searched {
		c.log.Info().Stringer("vault", id).Msg("found the vault")
	}
	return id, err
}
