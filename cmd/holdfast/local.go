package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/local"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
)

const anyPort = "127.0.0.1:0"

func init() { beforeChain(useLocalServices) }

// useLocalServices gives any command in a home made by `up` that home's chain and provider.
func useLocalServices(a *app, cmd *cobra.Command) error {
	if a.sourceOf("rpc") != fromDefault || cmd.Name() == "up" {
		return nil
	}
	if services, err := local.Read(a.home); err != nil || services.RPC == "" {
		return err
	}
	_, err := a.joinLocalServices(cmd.Context())
	return err
}

// joinLocalServices points the command to the home's services, which then run until it ends.
func (a *app) joinLocalServices(ctx context.Context) (*local.Guest, error) {
	guest, err := local.Join(ctx, local.Config{Home: a.home, Passphrase: a.passphrase, Log: a.log, Lost: a.stop.because})
	if err != nil {
		return nil, err
	}
	a.onExit(guest.Leave)
	services := guest.Services
	err = a.override("rpc", services.RPC)
	if saved, _, _ := a.lookUp("vault"); len(saved) == 0 || vaultid.Begins(services.Vault, saved[0]) {
		a.localProvider = services.Provider
	}
	if a.sourceOf("contract") == fromDefault {
		err = errors.Join(err, a.override("contract", services.Contract.Hex()))
	}
	return guest, err
}
