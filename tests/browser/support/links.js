import { deflateRawSync } from "node:zlib";

export const STUCK = "#v=1&alg=alg2&phi=2&robots=0,1,3,4,5&crash=r1.4.look";
export const packed = (table) => deflateRawSync(table).toString("base64url");

export const MARKUP = "</script><img src=x onerror=alert(1)>\"'\\end{x}$&^^M_~%é中";
export const HOSTILE = `#v=1&rules=${packed(`name: ${MARKUP}\ncolors: W R\n<i>$\\{%^_&: .^phi [W] ~(.^phi) :: -> # ${MARKUP}
[x]: (~.)^phi [R [W]] ({W R} ?^(phi-1), (W & ~R!)^phi) :: R, <-`)}&phi=2&robots=0,2,4`;
