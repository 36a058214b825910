package main

import (
	"time"

	"github.com/spf13/cobra"

	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

func newDevnetCommand(out *output) *cobra.Command {
	var cfg devnet.Config
	cmd := &cobra.Command{
		Use:   "devnet",
		Short: "Run a development chain",
		Long: `Run geth's development chain, with id 1337, over HTTP and WebSocket on one port.

Whoever can reach it can draw ether from its unlocked account and move its clock forward, so its
record is only as trustworthy as the machine and network it runs on.`,
		Example: `  holdfast devnet
  holdfast devnet --listen 127.0.0.1:8545 --data ./chain --period 2s`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			if cfg.Period%time.Second != 0 {
				return fault.Usagef("--period must be whole seconds, not %s", cfg.Period)
			}
			if cfg.Listen, err = listenAddress(cfg.Listen); err != nil {
				return err
			}
			cfg.Log = out.log
			chain, err := devnet.Start(cfg)
			if err != nil {
				return explainListenError("--listen", cfg.Listen, err)
			}
			if cfg.Dir == "" {
				out.log.Info().Msg("the chain is in memory and ends with this process; --data keeps it")
			}
			out.ready("The dev chain", chain.URL(), nil)
			<-cmd.Context().Done()
			return chain.Close()
		},
	}
	cmd.Flags().StringVar(&cfg.Listen, "listen", "127.0.0.1:8545", "`address` to serve on; port 0 picks a free one")
	cmd.Flags().StringVar(&cfg.Dir, "data", "", "`folder` that keeps the chain (default: in memory)")
	durationFlag(cmd, &cfg.Period, "period", 0, "mine at this interval (default: whenever a transaction waits)")
	markPathSettings(cmd, "data")
	markSettings(cmd, "period")
	return cmd
}
