#!/usr/bin/env bash
# Runs a stock `geth --dev` on loopback, and passes its arguments on to geth.
# GETH names the binary; the default is the pinned one, built on first use.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
geth=${GETH:-$root/.tools/geth}
if [[ -z ${GETH:-} && ! -x $geth ]]; then
	echo "Building geth, which takes a few minutes the first time." >&2
	go build -C "$root/tools/geth" -o "$root/.tools/" github.com/ethereum/go-ethereum/cmd/geth
fi
port=${PORT:-8545}
exec "$geth" --dev --ipcdisable --http --http.port "$port" --ws --ws.port "$port" "$@"
