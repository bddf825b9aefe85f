// Written by `pnpm precompute`. Do not edit.
import type { SignerTables } from '../index.js';

/** What a signer must know of lvl1. */
export const signer: SignerTables = {
  secretDegree:
    0x10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004bn,
  primeCofactor: 0x800000000000000000000000000000000000000000000000000000000000041n,
  normMargin: 20,
  equivalenceBound: 64,
  boxSize: 2,
  specialCurves: [
    {
      A: [0n, 0n],
      basis: [
        [
          0x19b877fca82b12483cc04c3a66216c444be991a59bfa78b2119d95eaeb40078n,
          0x4442adb49eae04252150aaa9867e92fb2cfddae514292748e04133dc3f9d275n,
        ],
        [1n, 0n],
        [
          0x45ffd477d5c0b719fdf2717050d041d878678f7a54be1f37c16252a5593eb1fn,
          0x487d4e9df1873dc4465a8fb3676b39a39ff054b6f8ea5aefde228b7a0cdaaeen,
        ],
        [1n, 0n],
        [
          0x17ed1ded6dce3c56831deae1dadeabad269e104cf932fae5b7b99c0128dd27n,
          0x3cdd6007c4f727655ecab154c6425fb0ec882078cca9770b17c2e4640d7234en,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x963f864a7255711e3a8d9dd15ff5c89e54999afacab937356ad333297259fen,
        0x26337c5245ba44521d47c5a030f8bebb4d7742e859d776248df37db5c435620n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [2n, 0n, 0n, 0n],
            [0n, 2n, 0n, 0n],
            [0n, 1n, 1n, 0n],
            [1n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        q: 1n,
        sqrtMinusQ: {
          numerator: [0n, 1n, 0n, 0n],
          denominator: 1n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xcab471aa8c7f8c7f9d34b241af33d174759780861ddd06c5d3bda21b5456dbn,
            0x574ae3eeb45cd076bf6861034403e1a955918263d89bd37bfb7d32048b7d7an,
          ],
          [
            0x1535daa88b47f9f7e00bffe50bcb5b189cafdf498f41db856fd6493698444fn,
            0x354b8e557380738062cb4dbe50cc2e8b8a687f79e222f93a2c425de4aba925n,
          ],
        ],
        [
          [
            0x242ba23c3967c888719dd474aeebe0baa37335683bdb8afe4749cfb7f230cdn,
            0xdfb77217c5c40b1a1d63497d4113a158b7adb777a0a2996e8c9d8ade0981fdn,
          ],
          [
            0x6fd8e15b07267af004ddaa53fc661b376e267e20f1ecad523e3a2dd1dc4363n,
            0xdbd45dc3c69837778e622b8b51141f455c8cca97c4247501b8b630480dcf33n,
          ],
        ],
        [
          [
            0x222afe35066ad3482761373d2a1944f9cd341f72387b89d8ce0b200d79118en,
            0x66cb6708e8ffe741c8be288e5b4605492fac8b42742b3aaae96f34db42d6bdn,
          ],
          [
            0x24350ed143d36cb325d6f3c63f4da5b25393ea378c59f64acd8dc93cde9b92n,
            0xddd501caf9952cb7d89ec8c2d5e6bb0632cbe08dc784762731f4dff286ee73n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [2n, 0n, 0n, 0n],
            [0n, 2n, 0n, 0n],
            [0n, 1n, 1n, 0n],
            [1n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 1n,
      },
    },
    {
      A: [0x6fa8561693d2b2c06b2fda3de256a7c1ab53e9b08cd94bd32daeaf856467f8n, 0n],
      basis: [
        [
          0x3255ad09ca673c52a50dac420db19e44904af246b7cf2826bee0b9d7812bed0n,
          0x3969a6709c8b0fef37b1b1e60ab8de49cc661a89dba35cb136a457f24c8144dn,
        ],
        [1n, 0n],
        [
          0x2918c9c51f5ff44a34b5a147b5fa7b587ce644acff9291e38c1660cd0d1060fn,
          0x12193d70850975d04cc42ad0d34f1b29a8d93a22875c159f13e7f917e03e664n,
        ],
        [1n, 0n],
        [
          0x1aff722689a00949e1cf31def082b0672c15dc55747e76dff058167cc30540cn,
          0x1b49b9b992b16574dbfe837001e99cac367fb0682429944fb80fdabc3b03an,
        ],
        [1n, 0n],
      ],
      pairing: [
        0xb947f1f14008d77d6f9b42e287d1fbc375df8abbf949d88cbbdec59f9aac5an,
        0x3971b801f635c2a674a88c08eccd1c9993e38aa8e6ec650200854f58202bf26n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x10000000000000000000000000000000n, 0n, 0n, 0n],
            [0n, -1n, 0n, -1n],
            [0x8000000000000000000000000000000n, 0n, 0x8000000000000000000000000000000n, 0n],
            [0n, -0x80000000000000000000000000000000000000000000000000000000000000n, 0n, 0n],
          ],
          denominator: 0x10000000000000000000000000000000n,
        },
        q: 5n,
        sqrtMinusQ: {
          numerator: [0n, -1n, 0n, -1n],
          denominator: 0x10000000000000000000000000000000n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x95ef671e3319205f5cb0ffee9141e53bbe28acfda5e2f5e4058ceba8dcef13n,
            0xe9e00365bfd874ceb3c4a7feffb7f46bcd20ae14b880bbb1b6fbce9e936b6en,
          ],
          [
            0xdb58b2e957b64ee1958b0ac48f68337d56d563ec049694523646b6c98847ffn,
            0x6a1098e1cce6dfa0a34f00116ebe1ac441d753025a1d0a1bfa7314572310edn,
          ],
        ],
        [
          [
            0x222afe35066ad3482761373d2a1944f9cd341f72387b89d8ce0b200d79118en,
            0x66cb6708e8ffe741c8be288e5b4605492fac8b42742b3aaae96f34db42d6bdn,
          ],
          [
            0x24350ed143d36cb325d6f3c63f4da5b25393ea378c59f64acd8dc93cde9b92n,
            0xddd501caf9952cb7d89ec8c2d5e6bb0632cbe08dc784762731f4dff286ee73n,
          ],
        ],
        [
          [
            0x181ece950cfa3ec80bb49c7bef70654553e3d77b3f2be8994175298b307029n,
            0x3155d501585e79419631655e9a0d9364f18924b18686eb7c8285e892ceb399n,
          ],
          [
            0xdf85f0396de0d01edc20fccfa4c94e517c6e1939c9fc22aa0c720929f8da47n,
            0xe7e1316af305c137f44b6384108f9abaac1c2884c0d41766be8ad674cf8fd7n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x60000000000000000000000000000002n, 0n, 0n, 0n],
            [0n, 0x60000000000000000000000000000002n, 0n, 0n],
            [0n, 0x50000000000000000000000000000001n, 1n, 0n],
            [0x10000000000000000000000000000001n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x30000000000000000000000000000001n,
      },
    },
    {
      A: [0x12fa8851dcc495ebf15f7c5182cc1de7dca152a815e09c07c24b02bae90172cn, 0n],
      basis: [
        [
          0x16b774dd473ff52c76c911d695ca57753207e7bd2ae527edc22faa0bb2723c5n,
          0x3cbc6b2b7a7aa601a8d9cdd2f6361357db8daa7124c10f5419a67872d95ec25n,
        ],
        [1n, 0n],
        [
          0x4cb4053790fc86c046876aa7118f14b1d19ba55148ba08c1e08d78b75181aa5n,
          0x4683b2f18672944825646ef053c960ae325c2b42de0bf730f3d89170db74475n,
        ],
        [1n, 0n],
        [
          0x95a4d89eff878eef0b29104e711b2ab901275f5e64c248626b69b41dc5aaa8n,
          0x24b5f65ddb1f59f092c5bf93b430293d90dd1bd2542866e16a547d6266babcn,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x4cd49c2423b35d6fa52ba1c1990808aa6b357f6eda7e5fc26640fd50e53bd47n,
        0x10adc5d74463ded71c57570a282466949b2982ac4e5e621b2dfabd344f2f1d4n,
      ],
      orientation: 3,
      order: {
        lattice: {
          basis: [
            [0xb8746101369629b9f5f27a647b8578d4n, 0n, 0n, 0n],
            [0n, 0x1c89877e749be8a4b95ad2ad56fa47d47n, 0n, 17n],
            [0x5c3a30809b4b14dcfaf93d323dc2bc6an, 0n, 0x5c3a30809b4b14dcfaf93d323dc2bc6an, 0n],
            [
              0n,
              0x280000000000000000000000000000078dd10ae2a1bd9503e355e2970603f47n,
              0n,
              -0xd6de568af586d7ab19426e828ee3fe7n,
            ],
          ],
          denominator: 0xb8746101369629b9f5f27a647b8578d4n,
        },
        q: 17n,
        sqrtMinusQ: {
          numerator: [0n, 0x1adbcad15eb0daf563284dd051dc7fd7n, 0n, 1n],
          denominator: 0xad9ab5a6c9f6bddc32c618d70ad7f94n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x70ae848de3e89410bf9aaec1a80bc5d9767d25d267dd09e75d52b3a5945ff1n,
            0x163084c08e59c6ebb65b93e75d4597f4c52f4404b6ee81a6d796c0b9e011e6n,
          ],
          [
            0xab3d6631758b50ad84c1f788a8e302404e1e6b159f6fe7479f60313463f41dn,
            0x8f517b721c176bef4065513e57f43a268982da2d9822f618a2ad4c5a6ba00fn,
          ],
        ],
        [
          [
            0x222afe35066ad3482761373d2a1944f9cd341f72387b89d8ce0b200d79118en,
            0x66cb6708e8ffe741c8be288e5b4605492fac8b42742b3aaae96f34db42d6bdn,
          ],
          [
            0x24350ed143d36cb325d6f3c63f4da5b25393ea378c59f64acd8dc93cde9b92n,
            0xddd501caf9952cb7d89ec8c2d5e6bb0632cbe08dc784762731f4dff286ee73n,
          ],
        ],
        [
          [
            0x2eb13ba60c13ec4f4e68b188d142a1d6d49f84fba04fea7e74cc3f1bd65d2bn,
            0x7c166ebed5deece8968caa4078931e8df1d3fd3bc2e4b4649aaa1694487b4fn,
          ],
          [
            0x9917b954a64e7b2c3ddc8f20c59bdeb323257ac5f807ba2b40d32d51aa101dn,
            0xd14ec459f3ec13b0b1974e772ebd5e292b607b045fb015818b33c0e429a2d5n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x78f4a646d00bd2c57f90157b8673f5fen, 0n, 0n, 0n],
            [0n, 0x78f4a646d00bd2c57f90157b8673f5fen, 0n, 0n],
            [0n, 0x73436f08e8de6a2199333ea38647f719n, 1n, 0n],
            [0x5b1373de72d68a3e65cd6d8002bfee5n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x3c7a53236805e962bfc80abdc339faffn,
      },
    },
    {
      A: [0x15396daa7889aa658735b4765e2af8bfba57bdb6c0ca7c4b2a6978e6a23f459n, 0n],
      basis: [
        [
          0x3cc61715ff42abc89e8516fc82e5d535214b87b9e1ed67c7007092c1e705a64n,
          0x1ac84d725d353ff8535b8a94911229c551aafc6ab2a980637e829f5d1ddd634n,
        ],
        [1n, 0n],
        [
          0x27466b366dbe5e3104bd0d8c44c280f3a8be627dd18ae293b054d34eece1c42n,
          0x413f0f054c83a08a46cea0c725444ce955c4aab9d0c4d95b0ce155eb2c84d27n,
        ],
        [1n, 0n],
        [
          0x460163c488c4ee9e6d6ee2d2fe2bbb6034c6cfafb691150a27902a3a0992dd7n,
          0x6d7e3a91808f6863664f30c88de40b65b5f421a6f9e9fda90657c2cb6c37b2n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x1e4cbaae952652c12e17f7c3a4be2b70e14eeb96eb4705f0200f1289ad06acan,
        0x1fe75a559f877acf72f17563dbf443e41644d639daae1357696dd41ff66ef28n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x17949bec872b90783c6fa8e67715e5e2n, 0n, 0n, 0n],
            [0n, -0x9ab399ac43a4e8ab034808274c8307an, 0n, 4n],
            [0xbca4df64395c83c1e37d4733b8af2f1n, 0n, 0xbca4df64395c83c1e37d4733b8af2f1n, 0n],
            [
              0n,
              0x45306eb3e45306eb3e45306eb3e45304f5822946ed431b3d25ca466bc9954fn,
              0n,
              0x2172f0cb4ce562bd312454ca3a0e7fn,
            ],
          ],
          denominator: 0x17949bec872b90783c6fa8e67715e5e2n,
        },
        q: 37n,
        sqrtMinusQ: {
          numerator: [0n, -0x4d59ccd621d2745581a40413a64183dn, 0n, 2n],
          denominator: 0xbca4df64395c83c1e37d4733b8af2f1n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xc57c1f17791155340547291142bdabcc1176ef42825876415c44557ed2323fn,
            0x3fc94ef8c862fd8113c0eb68c7d1188c191a17999731e18a694faca958c9cen,
          ],
          [
            0xd0581784acc45ce695056b6bf33da23826ce8cf74c69d5127c8ea0ed4741cbn,
            0x3a83e0e886eeaacbfab8d6eebd425433ee8910bd7da789bea3bbaa812dcdc1n,
          ],
        ],
        [
          [
            0xddd501caf9952cb7d89ec8c2d5e6bb0632cbe08dc784762731f4dff286ee73n,
            0x993498f7170018be3741d771a4b9fab6d05374bd8bd4c5551690cb24bd2943n,
          ],
          [
            0xdbcaf12ebc2c934cda290c39c0b25a4dac6c15c873a609b5327236c321646en,
            0x222afe35066ad3482761373d2a1944f9cd341f72387b89d8ce0b200d79118en,
          ],
        ],
        [
          [
            0xfe77221175b26fdb988054977e48551c171590771bc0ed490c34a61036ca5bn,
            0x59bc4807e3445dace4e38e1ce0c8f2340d2bf5a80642db0cbae0a821cf543n,
          ],
          [
            0x12b18b6cb27e253dc103f45b355deb0fe0b83777b515839a70fd4c3dc6e85n,
            0x188ddee8a4d9024677fab6881b7aae3e8ea6f88e43f12b6f3cb59efc935a5n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x17949bec872b90783c6fa8e67715e5e2n, 0n, 0n, 0n],
            [0n, 0x17949bec872b90783c6fa8e67715e5e2n, 0n, 0n],
            [0n, 0xf44a68ab45218b781469e8c3c1e604bn, 1n, 0n],
            [0x84ff561d2d977c0bb290a5a3af78597n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0xbca4df64395c83c1e37d4733b8af2f1n,
      },
    },
    {
      A: [0x495fee984d31371dcebe98fbd6d7088e91a5daba8167fe20f25cbcbae7afadn, 0n],
      basis: [
        [
          0x2a4f40c59333ba41526afe38f808134444808a4244907f6203f17785d94da2cn,
          0x3632ad966acb3f1baa9ccc0d5b273df478d6f24d4ff82184bbbc99847711d11n,
        ],
        [1n, 0n],
        [
          0x4795d4544250ce3c5aa68fb8d6022acde4b53a978c195b32fc816f32814dcd1n,
          0x2ed9e12b8ad372428ae9a686de59e5e453da469093a1e963688fc9aabe1089bn,
        ],
        [1n, 0n],
        [
          0x2b5f7883acb2a1536efd79d685f7d331881b3534a670786340d9fa3016544c0n,
          0x45ff2a64361f20299686f985fdca63678eff5b688543fa9f7cb426972910520n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x390dc087b3e14aa5e3bb2f24b96c28e424798c74e895303dbdb7d9d5417d192n,
        0x18994f1faa6c3c9bd25d276aaefefa78a1a83b6759108b01cefa28ebd12f313n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x2df94f97c89ec8cede33c5116deeafa2n, 0n, 0n, 0n],
            [0n, 0x44d44b0c564ce307d17aa943da6bdd36n, 0n, -8n],
            [0x16fca7cbe44f64676f19e288b6f757d1n, 0n, 0x16fca7cbe44f64676f19e288b6f757d1n, 0n],
            [
              0n,
              -0x7ce0c7ce0c7ce0c7ce0c7ce0c7ce0c6cee07961df46dbca0a2047cc4063a03n,
              0n,
              -0xd6e1b21a072e79d9f82148a1e2188fn,
            ],
          ],
          denominator: 0x2df94f97c89ec8cede33c5116deeafa2n,
        },
        q: 41n,
        sqrtMinusQ: {
          numerator: [0n, 0x226a25862b267183e8bd54a1ed35ee9bn, 0n, -4n],
          denominator: 0x16fca7cbe44f64676f19e288b6f757d1n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xeb58d147f183aaf9c1f38f02bbc870fb21c57931f2e61d206ab453d052900dn,
            0x54f2213583b0a382c048eb83318f778ea968e038d7f1eb9e04ebc3a5e8727en,
          ],
          [
            0x713bdc53cc4a381e302c9826b36177cfb0cae0d8767ab934e9c9b349e4dba9n,
            0x14a72eb80e7c55063e0c70fd44378f04de3a86ce0d19e2df954bac2fad6ff3n,
          ],
        ],
        [
          [
            0x222afe35066ad3482761373d2a1944f9cd341f72387b89d8ce0b200d79118en,
            0x66cb6708e8ffe741c8be288e5b4605492fac8b42742b3aaae96f34db42d6bdn,
          ],
          [
            0x24350ed143d36cb325d6f3c63f4da5b25393ea378c59f64acd8dc93cde9b92n,
            0xddd501caf9952cb7d89ec8c2d5e6bb0632cbe08dc784762731f4dff286ee73n,
          ],
        ],
        [
          [
            0x3f9086cdc34aa8d3aad60444d58469f8361bcdd8ceb0f3731aacbf269320f0n,
            0x13c61ed70dbb14025560c6e4b24e84614f2956af4328959534932fe55acc11n,
          ],
          [
            0xe5e1a665c8829e4b684ebf61481088adbe9b71081d6e6754e4d24f450d28d6n,
            0xc06f79323cb5572c5529fbbb2a7b9607c9e43227314f0c8ce55340d96cdf10n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x2df94f97c89ec8cede33c5116deeafa2n, 0n, 0n, 0n],
            [0n, 0x2df94f97c89ec8cede33c5116deeafa2n, 0n, 0n],
            [0n, 0x1f9f9c4344c15354083df746c4e35e07n, 1n, 0n],
            [0xe59b35483dd757ad5f5cdcaa90b519bn, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x16fca7cbe44f64676f19e288b6f757d1n,
      },
    },
    {
      A: [0x82839ecf01b3e2ff9d1265d09d4447a6101030ff09f327946b78f00cf0c4fan, 0n],
      basis: [
        [
          0x391da4722c7cd06b9de060c42b26cf63a28333a967d253f3954bd9b7ee0b253n,
          0x911b46b9d66c02b052bc4511a4cbc0ab86f8fc58d086a238f0f19e1c25b5d8n,
        ],
        [1n, 0n],
        [
          0x3989dd5f569bc1bb52e41268cd733416f80d467d0b364094dab176291e93106n,
          0x274f88553293b71c4eab8005a2e8bd9c2ed61272b57551183e6354e8db8a2edn,
        ],
        [1n, 0n],
        [
          0x1af1930d54e2cb906b91cb1c484550f0ae460a9efb9bd8d028375356c2d1347n,
          0x46644fb8366a752d792e8e692dda2dc10db5fa84f2be9e8c907020f697cf538n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0xecb28402e208e027c30b548e7ec2aed0013b0d850438254eeb709544ebcd38n,
        0x29667c37c8d118de391e0930b3b926190efea826609321c7d8b3246ee1ab93dn,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x17bbeab7f79584e7c380014f2025b96a4n, 0n, 0n, 0n],
            [0n, -0x7dbd0ee6227026ebc4ba119e7333973e3n, 0n, 53n],
            [0xbddf55bfbcac273e1c000a79012dcb52n, 0n, 0xbddf55bfbcac273e1c000a79012dcb52n, 0n],
            [
              0n,
              0x27ffffffffffffffffffffffffffffc83f7e395afe92f8109f01d923dd0ca33n,
              0n,
              0x12fab9cbcb3c667a87f571c0f93ceb73n,
            ],
          ],
          denominator: 0x17bbeab7f79584e7c380014f2025b96a4n,
        },
        q: 53n,
        sqrtMinusQ: {
          numerator: [0n, -0x25f573979678ccf50feae381f279d6b7n, 0n, 1n],
          denominator: 0x72a3d32b501aa8996cade9578cc9894n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x3f52fce4b80b44b97226eca6d6a2709ff95a913de76846cd7513e0493127cbn,
            0xad04d33c3e67e179572c7348562349afc28c29167425471d16ca745a382d7en,
          ],
          [
            0x2264ace0270bfbb73c593758d6f3947ed75fbd6f8efbd3cf15321e27fbd8d7n,
            0xc0ad031b47f4bb468dd91359295d8f6006a56ec21897b9328aec1fb6ced835n,
          ],
        ],
        [
          [
            0xddd501caf9952cb7d89ec8c2d5e6bb0632cbe08dc784762731f4dff286ee73n,
            0x993498f7170018be3741d771a4b9fab6d05374bd8bd4c5551690cb24bd2943n,
          ],
          [
            0xdbcaf12ebc2c934cda290c39c0b25a4dac6c15c873a609b5327236c321646en,
            0x222afe35066ad3482761373d2a1944f9cd341f72387b89d8ce0b200d79118en,
          ],
        ],
        [
          [
            0x423f1226773ebeae854c740e9a15b69418bfedeec2193b01ee9a31f187d647n,
            0xf5a15296767873c0768e77ec03a6bba8ff7682609fd44f7bbf416c99be68ffn,
          ],
          [
            0x952d3aa9223aae51015ac7a2bd77f001a76b0e76908cf9a38ebd23f7da3739n,
            0xbdc0edd988c141517ab38bf165ea496be74012113de6c4fe1165ce0e7829b9n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0xb348218745c9f45952a2ee77559419f2n, 0n, 0n, 0n],
            [0n, 0xb348218745c9f45952a2ee77559419f2n, 0n, 0n],
            [0n, 0xb125dfed38597c1434ae63e0bf193e1fn, 1n, 0n],
            [0x222419a0d7078451df48a96967adbd3n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x59a410c3a2e4fa2ca951773baaca0cf9n,
      },
    },
    {
      A: [0xa2cbdd929fffcecf17afb17d090d4437c61393b5510b439fe053e5e19117bdn, 0n],
      basis: [
        [
          0x26395b8663e540db2fad382c85a1d5d0d163d7e3b989dfd00d9bc7a429fa726n,
          0x2b3dc17cd7b5d985f8a99a9b977d3140fd2d000ad161c3aa62c42278d68ab30n,
        ],
        [1n, 0n],
        [
          0x8f808fc960e5555308d986bc421f19d8b574c17b0d68e3089c1c88c083ac20n,
          0x1dd9596c71e9efd1f14ed8b384289937c9f2fdb026e4df6fe9d396bcc9bebcbn,
        ],
        [1n, 0n],
        [
          0x1f0659ff2c2ad14484487026594be93299c0d558b26bda2b6050300f0402352n,
          0x283028c81ce361e1bbdbe1f5858df79d35a407a23342860521adbaa9833c0b5n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x3fc3f8f161d9748c6bb6a8960afe0265fc648223edf8953a9e8962f6c10c400n,
        0x314676d7110ef130762d90afd76cdff58a3ae4ae8d8824dc060ba765a418f5bn,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0xfc227f76b578ca7afe2b97b9e55af7ffan, 0n, 0n, 0n],
            [0n, -0x6f066759632c56054ba2ef1ce7f02b0d16n, 0n, 776n],
            [0x7e113fbb5abc653d7f15cbdcf2ad7bffdn, 0n, 0x7e113fbb5abc653d7f15cbdcf2ad7bffdn, 0n],
            [
              0n,
              0x13ffffffffffffffffffffffffffffe2d021882bdde962e584ac06ea9d3bf0abn,
              0n,
              0x9281da3156007183077013f15c4a1f37n,
            ],
          ],
          denominator: 0xfc227f76b578ca7afe2b97b9e55af7ffan,
        },
        q: 97n,
        sqrtMinusQ: {
          numerator: [0n, -0x9281da3156007183077013f15c4a1e6bn, 0n, 4n],
          denominator: 0x14cb6c2975e50380e818b56bb3e7d51dn,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x1ef5bc9ff91cbfed41e2a741c5bc2efe177031c0ee9802c57273deb1867177n,
            0xa0f6f0c9109cdd6a39a56379628a51382ad1726e79e00375c232b6bae3726an,
          ],
          [
            0x16a8df54a161097eb5a6e989403f5c25fa64701c7015b5bd8754e69fa9246bn,
            0xe10a436006e34012be1d58be3a43d101e88fce3f1167fd3a8d8c214e798e89n,
          ],
        ],
        [
          [
            0x222afe35066ad3482761373d2a1944f9cd341f72387b89d8ce0b200d79118en,
            0x66cb6708e8ffe741c8be288e5b4605492fac8b42742b3aaae96f34db42d6bdn,
          ],
          [
            0x24350ed143d36cb325d6f3c63f4da5b25393ea378c59f64acd8dc93cde9b92n,
            0xddd501caf9952cb7d89ec8c2d5e6bb0632cbe08dc784762731f4dff286ee73n,
          ],
        ],
        [
          [
            0x3ce06193ce74b12bee0630d26f0190784e15c646ea94e1c440bcc48ad184a0n,
            0xd9f781086747bf5f229607c897ccb5a0f9927df670b77ea69bfa45dafe1e2bn,
          ],
          [
            0xc43e505301cc573b21da467888f3a6d17e3fff3b95e6f019bd02adbd3f2aa2n,
            0xc31f9e6c318b4ed411f9cf2d90fe6f87b1ea39b9156b1e3bbf433b752e7b60n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x2996d852ebca0701d0316ad767cfaa3an, 0n, 0n, 0n],
            [0n, 0x2996d852ebca0701d0316ad767cfaa3an, 0n, 0n],
            [0n, 0x1507e56d3d1459c013c97ceb9024a7c5n, 1n, 0n],
            [0x148ef2e5aeb5ad41bc67edebd7ab0275n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x14cb6c2975e50380e818b56bb3e7d51dn,
      },
    },
  ],
};
